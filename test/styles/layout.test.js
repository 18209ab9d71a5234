import {expect, test} from 'vitest'
import {boxOf, phone, sample, styleOf, useSite} from '../support/pages.js'

const site = useSite()
const middle = ({left, right}) => (left + right) / 2
const boxesOf = (page, selector) => page.$$eval(selector, (all) => all.map((it) => it.getBoundingClientRect().toJSON()))

test.each(['ltr', 'rtl'])('nothing widens a 320 px page, without JavaScript: %s', async (direction) => {
  const {page} = await site.show({...sample, root: `lang="en" dir="${direction}"`, client: false}, phone)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  for (const box of ['#tbl-wide table', '#lst-height pre', '#eq-long .katex-display']) {
    expect(await page.$eval(box, (element) => element.scrollWidth > element.clientWidth)).toBe(true)
  }
  const [formula, number] = await boxesOf(page, '#eq-long > span')
  const [first, second] = direction === 'ltr' ? [formula, number] : [number, formula]
  expect(first.right).toBeLessThanOrEqual(second.left)
  expect(await styleOf(page, '.katex', 'direction')).toBe('ltr')
  expect(await styleOf(page, '.aside-note', direction === 'ltr' ? 'border-left-width' : 'border-right-width')).toBe(
    '3px'
  )
  const embed = await boxOf(page, '.embed-youtube')
  expect(embed.width / embed.height).toBeCloseTo(16 / 9, 1)
})

test('figures are centred unless aligned, also under a reset', async () => {
  const head = '<style>* {margin: 0; padding: 0; border: 0} figure, p {margin: 0} img {display: block}</style>'
  const {page} = await site.show({...sample, head})
  const text = await boxOf(page, 'main')
  for (const part of ['#fig-linked img', '#fig-linked figcaption', '#tbl-tides table', '#eq-height .katex-display']) {
    expect(middle(await boxOf(page, part)), part).toBeCloseTo(middle(text), 0)
  }
  const aligned = await boxOf(page, '#fig-left img')
  expect(aligned.left).toBe(text.left)
  expect(aligned.width).toBeCloseTo(text.width * 0.4, 0)
  expect(await styleOf(page, '#fig-harbour', 'margin-top')).toBe('28px')
})

test('subfigures stand on one line with their captions level', async () => {
  const {page} = await site.show(sample)
  const tops = (await boxesOf(page, '.subfigure figcaption')).map(({top}) => Math.round(top))
  expect(tops).toEqual([tops[0], tops[0], tops[0]])
})

test('a group has the columns that it asks for, and at most two on a phone', async () => {
  const images = '![A](wide.svg)\n'.repeat(12)
  const {page} = await site.show({source: `::: {#fig-a layout-ncol=6}\n\n${images}\nMany\n\n:::`})
  const columns = async () => new Set((await boxesOf(page, '.figure-group img')).map(({left}) => left)).size
  expect(await columns()).toBe(6)
  await page.setViewportSize(phone.viewport)
  expect(await columns()).toBe(2)
})

test('a formula shows once, with or without KaTeX’s stylesheet', async () => {
  const shown = (page) =>
    page.$$eval('.katex', (all) =>
      all.map((formula) =>
        ['.katex-mathml', '.base'].filter((part) => formula.querySelector(part).getBoundingClientRect().width > 1)
      )
    )
  const source = '$a$\n\n$$\nb \\tag{x}\n$$'
  expect(await shown((await site.show({source})).page)).toEqual([['.base'], ['.base']])
  const {page} = await site.show({source, styles: '/core.css'})
  expect(await shown(page)).toEqual([['.katex-mathml'], ['.katex-mathml']])
})

test('a followed reference lands clear of a sticky header and is marked, without motion if so asked', async () => {
  const {page} = await site.show({...sample, client: false})
  for (const id of ['tbl-tides', 'fig-winter', 'thm-mean', 'method']) {
    await page.click(`p a[href="#${id}"]`)
    expect((await boxOf(page, `#${id}`)).top).toBeGreaterThan(79)
    expect(await styleOf(page, `#${id}`, 'animation-name')).toBe('figura-target')
  }
  await page.emulateMedia({reducedMotion: 'reduce'})
  expect(await styleOf(page, '#method', 'animation-name')).toBe('none')
  expect(await styleOf(page, '#method', 'outline-style')).toBe('solid')
})

test('print keeps a figure whole, unfolds asides, wraps code and gives an embed’s address', async () => {
  const {page} = await site.show({...sample, root: 'data-theme="dark"'})
  await page.emulateMedia({media: 'print'})
  expect(await styleOf(page, '#fig-harbour', 'break-inside')).toBe('avoid')
  expect(await page.$eval('.aside-warning p', (text) => text.checkVisibility())).toBe(true)
  expect(await page.$eval('pre', (code) => code.scrollWidth - code.clientWidth)).toBe(0)
  expect((await boxOf(page, '#tbl-wide table')).right).toBeLessThanOrEqual((await boxOf(page, 'main')).right)
  expect(await page.isVisible('#fig-pair img[src*="light"]')).toBe(true)
  expect(await page.isVisible('.embed-youtube > *')).toBe(false)
  const printed = await page.$eval('.embed-youtube', (embed) => getComputedStyle(embed, '::after').content)
  expect(printed).toBe('"https://www.youtube.com/watch?v=aaaaaaaaaaa"')
})
