import {describe, expect, test} from 'vitest'
import {boxOf, styleOf, useSite} from '../support/pages.js'
import {gap, router, soon, step} from './reader.js'

const site = useSite()
const topOf = async (page, selector) => Math.round((await boxOf(page, selector)).top)
const isNearTop = (top) => top >= 0 && top < 200

describe.each([
  ['the browser', ''],
  ['a router', router]
])('where %s follows links', (_, head) => {
  const to = (id) => `a[href="#${id}"]`
  const parts = ['See fig:a.', '![One #a](wide.svg)', 'Now see fig:b.', '![Two #b](wide.svg)', '[First](#fig-a)']
  const book = {source: ['', ...parts, ''].join(`\n\n${gap}\n\n`), head}

  async function follow(page, id) {
    await page.$eval(to(id), (link) => link.scrollIntoView({block: 'center'}))
    const top = await topOf(page, to(id))
    await page.click(to(id))
    await page.waitForSelector(`#${id}[data-figura-target]`)
    await soon(() => topOf(page, `#${id}`)).toSatisfy(isNearTop)
    return top
  }

  test('Back leads to each sentence that was left', async () => {
    const {page} = await site.show(book)
    const left = [await follow(page, 'fig-a'), await follow(page, 'fig-b')]
    for (const id of ['fig-b', 'fig-a']) {
      await step(page, -1)
      await page.waitForTimeout(500)
      const top = left.pop()
      await soon(async () => Math.abs((await topOf(page, to(id))) - top)).toBeLessThanOrEqual(1)
    }
  })

  test('a link to an address that was left before still leads to its target', async () => {
    const {page} = await site.show(book)
    await follow(page, 'fig-a')
    await follow(page, 'fig-b')
    await page.click('text=First')
    await page.waitForTimeout(500)
    await soon(() => topOf(page, '#fig-a')).toSatisfy(isNearTop)
  })

  test('a reference opens the folds around its figure, each time', async () => {
    const folds = '> [!NOTE]- Outer\n> > [!TIP]- Inner\n> > ![Hidden #a](wide.svg)'
    const {page} = await site.show({source: `See fig:a.\n\n${gap}\n\n${folds}\n\n${gap}`, head})
    for (const _ of [1, 2]) {
      await page.click('.figure-ref')
      await page.waitForSelector('#fig-a')
      await soon(() => topOf(page, '#fig-a')).toSatisfy(isNearTop)
      await page.click('text=Outer')
      await page.waitForSelector('#fig-a', {state: 'hidden'})
    }
  })

  test('a section is marked as a figure is, even with no link in its heading', async () => {
    const {page} = await site.show({source: 'See sec:tides.\n\n## Tides', options: {headings: {link: false}}, head})
    await page.click('.figure-ref')
    await soon(() => styleOf(page, 'h2', 'animation-name')).toBe('figura-target')
  })
})

test.each(['ltr', 'rtl'])('the whole bar of a folded aside responds: %s', async (dir) => {
  const {page} = await site.show({source: '> [!NOTE]- Title\n> Body', root: `lang="en" dir="${dir}"`})
  const {left, top, right, bottom} = await boxOf(page, 'aside')
  for (const [x, y] of [
    [left + 7, top + 3],
    [right - 7, top + 3],
    [left + 7, bottom - 3],
    [right - 7, bottom - 3]
  ]) {
    await page.mouse.click(x, y)
    expect(await page.isVisible('text=Body')).toBe(true)
    await page.$eval('details', (fold) => fold.removeAttribute('open'))
  }
})
