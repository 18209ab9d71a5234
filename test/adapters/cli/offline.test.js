import {pathToFileURL} from 'node:url'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {plot, sample} from '../../hosts/sample.js'
import {launch, launchTimeout, open, violations} from '../../support/browser.js'
import {project} from './project.js'

let browser
beforeAll(async () => {
  browser = await launch()
}, launchTimeout)
afterAll(() => browser?.close())

function openBuilt(config, settings) {
  const {figura, at} = project({
    'docs/part/a.md': `# A\n\n${sample}\n\nOn to fig:far.`,
    'docs/part/plot.png': plot,
    'docs/z.md': '# Z\n\n![Far #far](part/plot.png)',
    'c.json': JSON.stringify({embeds: {consent: true}, ...config})
  })
  figura('build', 'docs', '--out', 'my site', '--config', 'c.json')
  return open(browser, pathToFileURL(at('my site/part/a.html')).href, settings)
}

test('from `file:`, a page has its fonts, pictures, previews, lightbox and links', async () => {
  const {page, errors, blocked} = await openBuilt()
  const loaded = await page.evaluate(async () => ({
    fonts: [...(await document.fonts.ready)].filter(({status}) => status === 'loaded').map(({family}) => family),
    widths: [...document.images].map((image) => image.naturalWidth)
  }))
  expect(loaded).toEqual({fonts: expect.arrayContaining(['KaTeX_Main', 'KaTeX_Math']), widths: [1, 1, 1, 1]})
  await page.hover('a[href="#tbl-ranges"]')
  expect(await page.textContent('.figure-preview')).toContain('Spring ranges')
  await page.click('#fig-moon img')
  expect(await page.textContent('dialog.figure-lightbox[open]')).toContain('Moon')
  await page.keyboard.press('Escape')
  await page.getByRole('link', {name: 'Figure 1 (Z)'}).click()
  expect(await page.textContent('figure:target')).toContain('Far')
  expect({errors, blocked}).toEqual({errors: [], blocked: []})
})

test('the `client` option reaches the script', async () => {
  const {page} = await openBuilt({client: {lightbox: false}})
  await page.click('#fig-moon img')
  await page.hover('a[href="#tbl-ranges"]')
  await page.waitForSelector('.figure-preview')
  expect(await page.locator('dialog').count()).toBe(0)
})

test.each(['light', 'dark'])('a %s page is accessible and fits a phone', async (colorScheme) => {
  const {page} = await openBuilt({}, {colorScheme, viewport: {width: 320, height: 640}})
  expect(await violations(page)).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
})
