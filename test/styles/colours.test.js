import {expect, test} from 'vitest'
import {violations} from '../support/browser.js'
import {phone, sample, styleOf, useSite} from '../support/pages.js'

const site = useSite()
const source = '![Day](wide.svg#gh-light-mode-only)\n![Night](night.svg#gh-dark-mode-only)\n\n> [!NOTE]\n> Text.'
const either = '<style>:root {color-scheme: light dark; background: Canvas}</style>'

test.each([
  ['nothing', 'dark', {}, 'light'],
  ['data-theme', 'light', {root: 'data-theme="dark"'}, 'dark'],
  ['a class', 'light', {root: 'class="dark"'}, 'dark'],
  ['color-scheme', 'dark', {head: either}, 'dark'],
  ['color-scheme', 'light', {head: either}, 'light'],
  ['a meta element', 'dark', {head: '<meta name="color-scheme" content="light dark">'}, 'dark'],
  ['data-theme over color-scheme', 'dark', {root: 'data-theme="light" style="color: #000"', head: either}, 'light']
])('a page with %s on a %s system', async (_, colorScheme, host, expected) => {
  const {page} = await site.show({source, ...host, client: false}, {colorScheme})
  expect(await page.locator('img:visible').getAttribute('src')).toContain(`#gh-${expected}-mode-only`)
  const lightness = Number(/^oklab\((\S+)/.exec(await styleOf(page, '.aside-title', 'color'))[1])
  expect(lightness > 0.55 ? 'dark' : 'light').toBe(expected)
})

test.each([
  ['light', {root: 'lang="en"'}, phone],
  ['dark', {root: 'lang="en" data-theme="dark"'}, phone],
  ['the system’s dark', {head: either}, {colorScheme: 'dark'}]
])('axe finds nothing in %s', async (_, host, settings) => {
  const {page} = await site.show({...sample, ...host}, settings)
  await page.waitForSelector('pre[tabindex]')
  expect(await violations(page)).toEqual([])
})

test('GitHub’s five types each have a colour and an icon, and others are neutral', async () => {
  const {page} = await site.show(sample)
  const looks = await page.$$eval('.aside:not(.aside-theorem)', (all) =>
    all.map((aside) => ({
      colour: getComputedStyle(aside).borderLeftColor,
      icon: getComputedStyle(aside.querySelector('.aside-title'), '::before').maskImage
    }))
  )
  expect(looks).toHaveLength(6)
  expect(new Set(looks.map(({colour}) => colour)).size).toBe(6)
  expect(new Set(looks.map(({icon}) => icon)).size).toBe(6)
})

test('in forced colours an aside keeps its outline and its icon', async () => {
  const {page} = await site.show({source}, {forcedColors: 'active', colorScheme: 'dark'})
  expect(await styleOf(page, '.aside', 'border-top-width')).toBe('1px')
  const icon = await page.$eval('.aside-title', (title) => getComputedStyle(title, '::before').backgroundColor)
  expect(icon).toBe(await styleOf(page, '.aside-title', 'color'))
})
