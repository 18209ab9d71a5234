import fs from 'node:fs'
import {expect, test} from 'vitest'
import {sample, styleOf, useSite} from '../support/pages.js'

const site = useSite()
const core = () => fs.readFileSync(`${site.folder}/core.css`, 'utf8')

async function selectors(page) {
  return page.evaluate(() => {
    const inside = ({cssRules = [], selectorText}) => (selectorText ? [selectorText] : [...cssRules].flatMap(inside))
    return inside([...document.styleSheets].find(({href}) => href?.endsWith('core.css')))
  })
}

/** What is left of a list of selectors that counts towards their weight. */
function weighed(list) {
  let text = list.replace(/\[[^\]]*\]/g, '.attribute').replace(/::[\w-]+/g, '')
  const innermost = /:([\w-]+)\(([^()]*)\)/
  while (innermost.test(text)) {
    text = text.replace(innermost, (_, name, inner) => (name === 'where' ? '' : inner.split(',')[0]))
  }
  return text.split(',').map((selector) => selector.replace(/[\s>+*]/g, ''))
}

test('no selector weighs more than one class, and none is layered or important', async () => {
  const {page} = await site.show({source: '', styles: '/core.css'})
  const all = await selectors(page)
  expect(all.length).toBeGreaterThan(100)
  expect(all.filter((list) => weighed(list).some((selector) => !/^([.:][\w-]+)?$/.test(selector)))).toEqual([
    // Rows and their numbers must stay level, whatever margin KaTeX's stylesheet or the site gives a formula.
    '.equation-rows > .katex-display'
  ])
  expect(core()).not.toMatch(/@layer|!important|@import/)
})

test('colours, gaps and radii are set only through variables', () => {
  const declarations = [
    ...core().matchAll(/^\s+((?:margin|padding|gap|border|background|color|outline)[\w-]*):([^;]+);/gm)
  ]
  expect(declarations.length).toBeGreaterThan(100)
  const literal = ([, name, value]) =>
    /#[\da-f]{3}|(rgb|hsl)a?\(/.test(value) || (/^(margin|padding|gap)|radius/.test(name) && /\d(px|r?em)/.test(value))
  expect(declarations.filter(literal).map(([text]) => text)).toEqual([])
})

test('a site’s own markup is left alone', async () => {
  const source = `<div class="aside aside-note"><p class="aside-title">A</p></div><div class="embed"><iframe></iframe></div>
<figure id="own"><img src="wide.svg" alt=""><table></table><figcaption class="figure-caption">B</figcaption></figure>`
  const {page} = await site.show({source, options: {figures: false}, styles: '/core.css', client: false})
  const styles = () =>
    page.$$eval('main *', (all) =>
      all.map((element) => {
        const style = getComputedStyle(element)
        return [...style].filter((name) => !name.startsWith('--')).map((name) => style.getPropertyValue(name))
      })
    )
  const styled = await styles()
  await page.$eval('link', (link) => link.remove())
  expect(await styles()).toEqual(styled)
})

test('a later rule of one class wins, and so does a variable set anywhere', async () => {
  const {page} = await site.show({
    ...sample,
    head: '<style>.aside {padding: 7px} .figure-caption {margin: 9px}</style>'
  })
  await page.evaluate(() =>
    document.head.insertAdjacentHTML('afterbegin', '<style>:root {--figura-note-color: red}</style>')
  )
  expect(await styleOf(page, '.aside', 'padding')).toBe('7px')
  expect(await styleOf(page, '.figure-caption', 'margin')).toBe('9px')
  expect(await styleOf(page, '.aside-note', 'border-left-color')).toBe('rgb(255, 0, 0)')
})

test('the manual lists every variable that has a default', () => {
  const manual = fs.readFileSync('docs/styles.md', 'utf8')
  const names = (text) => new Set(text.match(/--figura-[a-z-]+/g))
  expect(names(manual)).toEqual(names(fs.readFileSync('styles/tokens.css', 'utf8')))
})
