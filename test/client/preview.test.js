import {describe, expect, test} from 'vitest'
import {violations} from '../support/browser.js'
import {boxOf, phone, sample, useSite} from '../support/pages.js'
import {gap, soon} from './reader.js'

const site = useSite()
const preview = '.figure-preview'
const to = (id) => `main p a.figure-ref[href$="#${id}"]`
const gone = (page) => page.waitForSelector(preview, {state: 'detached'})
const duplicateIds = (page) =>
  page.$$eval('[id]', (all) => all.map(({id}) => id).filter((id, index, ids) => ids.indexOf(id) < index))

/** Gives a preview that should not come the time to do so. */
async function expectNone(page) {
  await page.waitForTimeout(500)
  expect(await page.locator(preview).count()).toBe(0)
}

test('shows each kind of target on focus, inside a small viewport, with no id twice and no player', async () => {
  const {page, blocked} = await site.show({...sample, options: {...sample.options, embeds: true}}, phone)
  const before = blocked.length
  const expected = {
    'fig-harbour': 'Figure 1: A quiet harbour',
    'tbl-tides': '06:48',
    'lst-height': 'const height',
    'eq-height': '(1)',
    'fig-seasons': '(c) Spring',
    'fig-winter': 'Figure 2b: Winter',
    'thm-mean': 'the waves cancel',
    'fig-film': 'The tide comes in',
    method: 'The height is a sum'
  }
  for (const [id, text] of Object.entries(expected)) {
    await page.focus(to(id))
    expect(await page.textContent(preview)).toContain(text)
    expect(await duplicateIds(page)).toEqual([])
    expect(await page.locator(`${preview} iframe`).count()).toBe(0)
    await expect
      .poll(async () => {
        const {left, top, right, bottom} = await boxOf(page, preview)
        return left >= 0 && top >= 0 && right <= 320 && bottom <= 568
      })
      .toBe(true)
  }
  expect(blocked).toHaveLength(before)
})

test('can be hovered over, and closes when the pointer leaves or on Escape', async () => {
  const {page} = await site.show(sample)
  await page.hover(to('tbl-tides'))
  await page.hover(`${preview} td`)
  await page.waitForTimeout(500)
  expect(await page.getAttribute(to('tbl-tides'), 'aria-describedby')).toBe(await page.getAttribute(preview, 'id'))
  expect(await violations(page, preview)).toEqual([])
  await page.mouse.move(0, 0)
  await gone(page)
  expect(await page.getAttribute(to('tbl-tides'), 'aria-describedby')).toBeNull()

  await page.hover(to('tbl-tides'))
  await page.waitForSelector(preview)
  await page.keyboard.press('Escape')
  await expectNone(page)
})

test('closes when focus moves on, and when its link is followed', async () => {
  const {page} = await site.show({source: 'See fig:a or [this](#x).\n\n![A #a](wide.svg)'})
  await page.keyboard.press('Tab')
  await page.waitForSelector(preview)
  await page.keyboard.press('Tab')
  await gone(page)
  await page.keyboard.press('Shift+Tab')
  await page.waitForSelector(preview)
  await page.keyboard.press('Enter')
  await gone(page)
  expect(page.url()).toMatch(/#fig-a$/)
})

test('opens above a link at the foot of the screen', async () => {
  const source = '<div style="height: 640px"></div>\n\nSee fig:é.\n\n![A #é](wide.svg)'
  const {page} = await site.show({source})
  await page.hover('.figure-ref')
  const link = await boxOf(page, '.figure-ref')
  await page.waitForSelector(`${preview} img`)
  await expect.poll(async () => (await boxOf(page, preview)).bottom).toBeLessThan(link.top)
})

test('a tap follows the link', async () => {
  const {page} = await site.show(sample, {...phone, hasTouch: true, isMobile: true})
  await page.tap(to('tbl-tides'))
  await expectNone(page)
  expect(page.url()).toMatch(/#tbl-tides$/)
})

test('a diagram keeps its own styles and markers, and a video stays still', async () => {
  const source = `<a class="figure-ref" href="#d">D</a>\n\n<figure id="d"><video autoplay controls></video><svg id="s">
<style>#s path {stroke: #00f}</style><marker id="m"></marker><path d="M0 0h9" marker-end="url(#m)"/></svg></figure>`
  const {page} = await site.show({source})
  await page.focus('.figure-ref')
  await page.waitForSelector(preview)
  expect(await duplicateIds(page)).toEqual([])
  expect(await page.$eval(`${preview} path`, (path) => getComputedStyle(path).stroke)).toBe('rgb(0, 0, 255)')
  const marker = await page.getAttribute(`${preview} marker`, 'id')
  expect(await page.getAttribute(`${preview} path`, 'marker-end')).toBe(`url(#${marker})`)
  expect(await page.$eval(`${preview} video`, (video) => video.autoplay)).toBe(false)
})

test('the wheel scrolls the page from over a preview that has nothing to scroll', async () => {
  const {page} = await site.show({source: `See fig:a.\n\n${gap}\n\n![A #a](wide.svg)`})
  await page.hover('.figure-ref')
  await page.hover(`${preview} figcaption`)
  await page.mouse.wheel(0, 200)
  await soon(() => page.evaluate(() => scrollY)).toBeGreaterThan(0)
})

test.each(['ArrowDown', 'PageDown'])('at 640×400, %s shows every row of a long table', async (key) => {
  const rows = Array.from({length: 20}, (_, index) => `| Row ${index} |`).join('\n')
  const source = `See tbl:long.\n\n${gap}\n\n| Name |\n| - |\n${rows}\n\n>> Long #long`
  const {page} = await site.show({source}, {viewport: {width: 640, height: 400}})
  await page.keyboard.press('Tab')
  await page.waitForSelector(preview)
  const inView = () =>
    page.$eval(preview, (box) => {
      const {top, bottom} = box.getBoundingClientRect()
      const fits = (cell) => cell.getBoundingClientRect().top >= top && cell.getBoundingClientRect().bottom <= bottom
      return [...box.querySelectorAll('td')].filter(fits).map((cell) => cell.textContent)
    })
  const seen = new Set(await inView())
  expect(seen.size).toBeLessThan(20)
  for (let presses = 0; presses < 20 && seen.size < 20; presses++) {
    await page.keyboard.press(key)
    for (const row of await inView()) seen.add(row)
  }
  expect(seen.size).toBe(20)
  expect(await page.evaluate(() => scrollY)).toBe(0)
})

test.each([
  ['en', '![Winter #b](tall.svg)', /^Figure 1b: Winter\s+Figure 1: Seasons$/],
  ['hu', '![Winter #b](tall.svg)', /^1b\. ábra. Winter\s+1\. ábra. Seasons$/],
  ['en', '![](tall.svg){#fig:b}', /^Figure 1b\s+Figure 1: Seasons$/]
])('a subfigure has its full number and its group’s caption: %s %s', async (locale, second, expected) => {
  const source = `See fig:b.\n\n![Summer #a](wide.svg)\n${second}\n\n>> Seasons`
  const {page} = await site.show({source, options: {locale}})
  await page.focus('.figure-ref')
  expect((await page.innerText(preview)).trim()).toMatch(expected)
})

test('a row of an equation shows the whole formula, with that row marked and in view', async () => {
  const rows = Array.from({length: 30}, (_, index) => `x &= ${index} \\label{eq:r${index + 1}}`).join(' \\\\\n')
  const source = `See \\eqref{eq:r25}.\n\n$$\n\\begin{align}\n${rows}\n\\end{align}\n$$`
  const {page} = await site.show({source}, {viewport: {width: 640, height: 400}})
  await page.keyboard.press('Tab')
  expect(await page.textContent(`${preview} [data-marked]`)).toBe('(25)')
  expect(await page.locator(`${preview} .equation-number`).count()).toBe(30)
  expect(await duplicateIds(page)).toEqual([])
  const [box, row] = [await boxOf(page, preview), await boxOf(page, '[data-marked]')]
  expect(Math.min(row.top - box.top, box.bottom - row.bottom)).toBeGreaterThanOrEqual(0)
})

test('a built-in theorem shows its statement, unfolded, without its proof', async () => {
  const {page} = await site.show({source: 'See lem:a.\n\n> [!LEMMA]- Ebb #a\n> It falls.\n\n> [!PROOF]\n> Wait.'})
  await page.keyboard.press('Tab')
  expect((await page.innerText(preview)).trim()).toMatch(/^Lemma 1: Ebb\s+It falls\.$/)
})

describe('another page', () => {
  const links = (...urls) => ({source: urls.map((url) => `<a class="figure-ref" href="${url}">Figure</a>`).join(' ')})

  test('is fetched once, and its relative URLs still work', async () => {
    const image = '<img src="../wide.svg" srcset="../wide.svg, ../a,b.svg 9x" alt="First #a">'
    await site.write('book/two.html', {source: `${image}\n\n![Second, after fig:a #b](../tall.svg)`})
    const {page, requests} = await site.show(links('/book/two#fig-a', '/book/two#fig-b'))
    const {origin} = new URL(page.url())
    await page.focus(to('fig-a'))
    expect(await page.getAttribute(`${preview} img`, 'srcset')).toBe(`${origin}/wide.svg, ${origin}/a,b.svg 9x`)
    await page.focus(to('fig-b'))
    expect(await page.getAttribute(`${preview} img`, 'src')).toBe(`${origin}/tall.svg`)
    expect(await page.getAttribute(`${preview} a`, 'href')).toBe(`${origin}/book/two#fig-a`)
    expect(requests.filter((url) => url.includes('/book/two'))).toHaveLength(1)
  })

  test('shows nothing if it is missing, an empty shell or on another origin, and the link works', async () => {
    await site.write('shell.html', {source: ''})
    const {page, blocked} = await site.show(links('/missing#a', 'https://example.invalid/#b', '/shell#c'))
    for (const id of ['a', 'b', 'c']) {
      await page.focus(to(id))
      await expectNone(page)
    }
    expect(blocked).toEqual([])
    await page.keyboard.press('Enter')
    await page.waitForURL(/shell#c$/)
  })

  test('is tried again after the network fails', async () => {
    await site.write('later.html', {source: '![Back again #a](wide.svg)'})
    const {page} = await site.show(links('/later#fig-a'))
    await page.route('**/later', (route) => route.abort(), {times: 1})
    await page.focus(to('fig-a'))
    await expectNone(page)
    await page.hover(to('fig-a'))
    await page.locator(to('fig-a')).blur()
    await page.focus(to('fig-a'))
    expect(await page.textContent(preview)).toContain('Back again')
  })
})

test('previews: false leaves references as links', async () => {
  const {page} = await site.show({...sample, client: {previews: false}})
  await page.focus(to('fig-harbour'))
  await expectNone(page)
})
