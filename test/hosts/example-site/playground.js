import fs from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {captions, editor, link, problems, rendered, result, textIn, write} from './playground-page.js'
import {built, hasFocus, soon, visit} from './site.js'

const filler = (count) =>
  Array.from({length: count}, (_, index) => `Paragraph ${index} has $x_{${index}}$.`).join('\n\n')
const paragraphs = (page) => result(page).locator('p').allTextContents()

const isInView = (locator) =>
  locator.evaluate((element) => {
    const {x, y, width, height} = element.getClientRects()[0]
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
  })

describe('the playground', () => {
  test('keeps text that only looks like a directive, a tag or front matter', async () => {
    const lines = [
      'npm run build:prod today',
      'Leser:innen',
      '::list-of-fig',
      ':::tip[Hint]{.a}',
      'List<String>',
      ':::'
    ]
    const {page} = await visit('/playground')
    await write(page, ['---\nOpening words\n\n---', ...lines].join('\n\n'))
    expect(await paragraphs(page)).toEqual(['Opening words', ...lines])
  })

  test('keeps references and groups as typed when figures are off', async () => {
    const {page} = await visit(link({figures: 'false', md: 'See fig:a now.\n\n:::figure[Two]{#a}\nText\n:::'}))
    expect(await paragraphs(page)).toEqual(['See fig:a now.', ':::figure[Two]{#a}', 'Text', ':::'])
  })

  test('renders 25,000 characters in a worker, and past its limit says so in the pane', async () => {
    const {page} = await visit('/playground')
    await write(page, `${filler(850)}\n\nThe end`)
    expect(filler(850).length).toBeGreaterThan(25_000)
    expect((await paragraphs(page)).slice(850)).toEqual(['The end'])
    expect(page.workers()).toHaveLength(1)
    await write(page, 'abcd\n'.repeat(100_001))
    expect(await result(page).innerText()).toMatch(/up to 500,000 characters, and this text has 500,005/)
    await write(page, 'Short again')
    expect((await result(page).innerText()).trim()).toBe('Short again')
  })

  test('keeps the result’s scroll position and open folds through edits', async () => {
    const {page} = await visit('/playground')
    await write(page, `First\n\n${filler(300)}\n\n> [!NOTE]- Folded\n> Body`)
    const summary = result(page).locator('summary')
    await summary.click()
    const {y} = await summary.boundingBox()
    await editor(page).press('Control+End')
    await page.keyboard.type(' grows')
    await result(page).getByText('Body grows').waitFor()
    await editor(page).press('Control+Home')
    await page.keyboard.type('Above\n\n')
    await rendered(page)
    expect(await result(page).getByText('Body grows').isVisible()).toBe(true)
    expect(Math.abs((await summary.boundingBox()).y - y)).toBeLessThan(2)
  })

  test('previews and follows a reference or a footnote, and keeps its address', async () => {
    const address = link({md: 'See fig:é.[^n]\n\n![A wave #é](/img/sine.svg)\n\n[^n]: A note'})
    const {page} = await visit(address)
    await result(page).locator('.figure-ref').focus()
    await soon(() => page.locator('.figure-preview figcaption').allTextContents()).toEqual(['Figure 1: A wave'])
    await page.keyboard.press('Enter')
    expect(await hasFocus(result(page).locator('figure'))).toBe(true)
    await result(page).locator('sup a').click()
    expect(await hasFocus(result(page).locator('li'))).toBe(true)
    expect(page.url()).toContain(address)
  })

  test('opens a folded aside for a reference to its figure', async () => {
    const {page} = await visit('/playground')
    await write(page, `See fig:a.\n\n${filler(300)}\n\n> [!NOTE]- Folded\n> ![Hidden #a](/img/sine.svg)`)
    await result(page).locator('.figure-ref').click()
    await soon(() => isInView(result(page).locator('figure[data-figura-target] figcaption'))).toBe(true)
  })

  test.each([
    ['a click', (button) => button.click()],
    ['Enter', (button) => button.press('Enter')]
  ])('at 1280×800 a problem is in view, and %s shows it in both panes', async (_, activate) => {
    const md = `![A #wave](/img/sine.svg)\n\n${filler(40)}\n\n> [!NOTE]- Folded\n> See fig:wav.`
    const {page} = await visit(link({md}), {viewport: {width: 1280, height: 800}})
    expect(await problems(page).allTextContents()).toEqual([expect.stringMatching(/^Line 84 .*mean fig:wave/)])
    expect(await isInView(problems(page))).toBe(true)
    await activate(problems(page).getByRole('button'))
    const marked = page.locator('.cm-lintRange')
    expect(await marked.textContent()).toBe('fig:wav')
    await soon(() => isInView(marked)).toBe(true)
    expect(await page.locator('.cm-lineNumbers').getByText('84').isVisible()).toBe(true)
    const shown = result(page).locator('[data-figura-target]')
    expect(await shown.textContent()).toBe('See fig:wav.')
    expect(await isInView(shown)).toBe(true)

    await page.keyboard.type('!')
    expect(await textIn(page)).toMatch(/See !fig:wav\.$/)
    await write(page, 'Mended')
    expect(await problems(page).count()).toBe(0)
  })

  test('loads the package only when it is opened', async () => {
    const {page, requests} = await visit('/')
    const holdsPackage = (url) =>
      url.endsWith('.js') &&
      fs.readFileSync(path.join(built, new URL(url).pathname), 'utf8').match(/duplicate-tag|cm-content/)
    const edit = page.getByRole('link', {name: 'Edit in the playground'})
    await edit.hover()
    await page.waitForLoadState('networkidle')
    expect(requests.filter(holdsPackage)).toEqual([])
    await edit.click()
    await soon(() => captions(page)).toEqual(['Figure 1: Circles draw a square wave'])
    expect(requests.filter(holdsPackage)).not.toEqual([])
  })
})

describe('a draft', () => {
  const navbar = (page, name) => page.locator('.navbar').getByRole('link', {name, exact: true})

  async function typed(text) {
    const {page} = await visit('/playground')
    await page.getByLabel('locale').selectOption('de')
    await editor(page).press('Control+a')
    await page.keyboard.insertText(text)
    return page
  }

  test('survives a visit to another page', async () => {
    const page = await typed('Mine')
    await navbar(page, 'Features').click()
    await page.getByRole('heading', {name: 'Figures', exact: true}).waitFor()
    await navbar(page, 'Playground').click()
    expect(await textIn(page)).toBe('Mine')
  })

  test('survives a reload at once, with its options', async () => {
    const page = await typed('Mine')
    await page.reload()
    expect(await textIn(page)).toBe('Mine')
    expect(await page.getByLabel('locale').inputValue()).toBe('de')
  })

  test('survives a reference that is followed inside a preview, and a reload', async () => {
    const markdown = 'See fig:a.\n\n![After fig:b #a](/img/sine.svg)\n\n![Two #b](/img/square.svg)'
    const page = await typed(markdown)
    await rendered(page)
    await result(page).locator('p .figure-ref').focus()
    await page.locator('.figure-preview a').click()
    expect(await result(page).locator('[data-figura-target] figcaption').textContent()).toBe('Abbildung 2: Two')
    await page.reload()
    expect(await textIn(page)).toBe(markdown)
  })

  test('gives way to a shared link, and outlasts it even if that is edited', async () => {
    const page = await typed('Mine')
    const follow = async () => {
      await page.evaluate(() => location.assign('#md=Theirs'))
      await soon(() => textIn(page)).toBe('Theirs')
    }
    await follow()
    await navbar(page, 'Playground').click()
    await soon(() => textIn(page)).toBe('Mine')

    await follow()
    await write(page, 'Theirs, edited')
    await page.reload()
    expect(await textIn(page)).toBe('Theirs, edited')
    page.once('dialog', (question) => question.accept())
    await page.getByRole('button', {name: 'Delete draft'}).click()
    await soon(() => textIn(page)).toBe('Mine')
  })

  test('that is edited in two tabs becomes two drafts', async () => {
    const page = await typed('Mine')
    await page.reload()
    await rendered(page)
    const [other] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))])
    for (const [tab, text] of [
      [other, 'In the second tab'],
      [page, 'In the first tab']
    ]) {
      await tab.bringToFront()
      await write(tab, text)
      await tab.reload()
      expect(await textIn(tab)).toBe(text)
    }
    expect(await page.locator('optgroup[label="Your drafts"] option').allTextContents()).toEqual([
      'Draft: In the first tab',
      expect.stringContaining('In the second tab')
    ])
  })

  test('that the browser will not store lasts while the tab does, with a notice', async () => {
    const {page} = await visit('/playground')
    await page.evaluate(() => {
      for (let size = 1 << 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`full-${size}`, 'x'.repeat(size))
        } catch {}
      }
    })
    await write(page, 'Mine')
    await page.getByRole('alert').getByText('would not store').waitFor()
    await navbar(page, 'Features').click()
    await page.getByRole('heading', {name: 'Figures', exact: true}).waitFor()
    await navbar(page, 'Playground').click()
    expect(await textIn(page)).toBe('Mine')
  })
})
