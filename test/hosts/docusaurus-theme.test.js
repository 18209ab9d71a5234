// One site with the theme: two versions, two locales, two docs instances, a blog, pages and a baseUrl.
import fs from 'node:fs'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {launch, open, serve} from '../support/browser.js'
import {config, files, first} from './docusaurus-book.js'
import {createSite, warningsIn} from './docusaurus-site.js'
import {expectSample} from './sample.js'

let site, output
const page = (route) => site.page(`base/${route}`)
const labels = (route) => page(route).texts('.figure-label')
const description = (route) => page(route).attributes('meta[name=description]', 'content')[0]
const links = (route, selector = 'article .figure-ref') => {
  const {texts, attributes} = page(route)
  return texts(selector).map((text, index) => `${text} → ${attributes(selector, 'href')[index]}`)
}

const compiled = () => site.seen('compiled')

beforeAll(async () => {
  site = createSite('theme', config, files)
  const swizzle = (name, ...flags) => site.docusaurus('swizzle', 'remark-figura', `Figura/${name}`, ...flags)
  await Promise.all([
    swizzle('Figure', '--eject', '--javascript'),
    swizzle('Aside', '--eject', '--typescript'),
    swizzle('List', '--wrap', '--typescript')
  ])
  site.write({
    'src/theme/Figura/List.tsx': site
      .read('src/theme/Figura/List.tsx')
      .replace('<>', "<>{props.scope === 'site' && <h4>site list</h4>}")
  })
  site.write({
    'src/theme/Figura/Caption.js': `import Caption from '@theme-original/Figura/Caption'
      export default (props) => <><Caption {...props} />{props.figureId === 'fig-older' && <i id="of-older" />}</>`
  })
  output = await site.build('--out-dir', 'build/base')
})

describe('numbers', () => {
  test('run through the sidebars, and then through the docs in none', () => {
    const routes = ['first', 'part', 'part/inner', 'moved', 'appendix', 'orphan']
    expect(routes.map((route) => labels(`docs/next/${route}`))).toEqual([
      ['Figure 1:', 'Table 1:'],
      ['Figure 2:'],
      ['Figure 3:', 'Figure 4:', 'Figure 5:'],
      ['Figure 6:', 'Table 2:'],
      ['Figure 7:'],
      ['Figure 8:']
    ])
  })

  test('start again in each version and docs instance, with the options that its own preset was given', () => {
    expect([labels('docs/zeta'), labels('docs/alpha')]).toEqual([['Figure 1:'], ['Figure 2:']])
    expect([labels('guide/one'), labels('guide/two')]).toEqual([['Plate 1:', 'Plate 2:'], ['Plate 3:']])
  })

  test('follow each locale, its words and its translated files', () => {
    expect(labels('de/docs/next/first')).toEqual(['Abbildung 1:', 'Abbildung 2:'])
    expect(labels('de/docs/next/moved')).toEqual(['Abbildung 7:', 'Tabelle 1:'])
    expect(links('de/docs/next/first')).toEqual(['Abbildung 7 → /base/de/docs/next/moved/#fig-last'])
  })

  test('are per page in unlisted docs, partials, posts and pages', () => {
    for (const route of ['docs/next/unlisted', 'blog/older', 'about', '']) expect(labels(route)).toEqual(['Figure 1:'])
    expect(fs.existsSync(`${site.folder}/build/base/docs/next/draft`)).toBe(false)
  })
})

describe('references', () => {
  test('reach other pages, by their slug, with the baseUrl and the trailing slash', () => {
    expect(links('docs/next/first')).toEqual(['Figure 6 → /base/docs/next/moved/#fig-last'])
    expect(links('docs/next/unlisted')).toEqual(['Figure 1 → /base/docs/next/first/#fig-first'])
    expect(links('docs/next/appendix')).toContain('Part → /base/docs/next/part/')
    expect(links('docs/alpha')).toEqual(['Figure 1 → /base/docs/zeta/#fig-first'])
  })

  test('name the page in another book, and lead from posts and pages to the latest version', () => {
    expect(links('about')).toEqual([
      'Figure 1 (Zeta) → /base/docs/zeta/#fig-first',
      'Figure 1 (Older) → /base/blog/older/#fig-older'
    ])
  })

  test('are resolved in a partial, in titles and in the table of contents', () => {
    const {texts} = page('docs/next/appendix')
    expect(texts('.markdown > p')).toContain('A partial sees Figure 1.')
    expect(texts('.table-of-contents a')).toEqual(['More on Figure 6', 'If a<b'])
    expect(texts('head title')).toEqual(['Notes on Figure 1 | Site'])
    expect(texts('.menu__link--active')).toEqual(['Notes on Figure 1'])
  })

  test("in a doc's title reach its category, unless the site has translated that", () => {
    const categories = (route) => page(route).texts('.menu__link--sublist')
    expect([categories('samples/sample'), categories('de/samples/sample')]).toEqual([['On Figure 1'], ['Übersetzt']])
  })

  test("a site's list holds its own book alone", () => {
    expect(links('docs/next/orphan', '.figure-list a')).toEqual([
      'Table 1: Prices → /base/docs/next/first/#tbl-prices',
      'Table 2: Tides → /base/docs/next/moved/#tbl-tides'
    ])
  })

  test('in an excerpt reach the rest of the post, and its ids are its own', () => {
    expect(links('blog')).toContain('Figure 2 → /base/blog/newer/#fig-below')
    expect(links('blog', 'article .markdown a:not(.figure-ref)')).toEqual(['it → /base/blog/newer/#fig-below'])
    expect(new Set(page('blog').attributes('figure', 'id')).size).toBe(2)
  })
})

test('the only warnings are the true ones, once for each locale', () => {
  expect([...new Set(warningsIn(output))]).toEqual([
    'docs/orphan.md unknown-reference',
    'versioned_docs/version-1.0/alpha.md unknown-reference'
  ])
  expect(warningsIn(output).length).toBeLessThanOrEqual(4)
})

test('descriptions hold none of our syntax, in pages, cards and feeds', () => {
  expect(['docs/next/first', 'docs/next/part', 'docs/next/moved', 'about', 'docs/zeta'].map(description)).toEqual([
    'As Figure 6 shows: all is well.',
    'Read this first.',
    'The last one',
    'See Figure 1 (Zeta) and Figure 1 (Older).',
    'It costs $5,'
  ])
  expect(page('docs/next/category/more').texts('article p')).toEqual(['The last one'])
  expect(site.read('build/base/blog/rss.xml')).toContain('<description><![CDATA[See Figure 2, or it.]]>')
})

test('the sample reads as in every host, and the components write what plain mode does', () => {
  expectSample(page('samples/sample').html, '.markdown')
  const markup = (route) => {
    const {$} = page(route)
    for (const link of $('a')) link.attribs = Object.fromEntries(Object.entries(link.attribs).sort())
    return $('.markdown')
      .html()
      .replace(/<!-- -->|\n/g, '')
  }
  for (const name of ['sample', 'shapes']) expect(markup(`samples/${name}`)).toBe(markup(`plain/${name}`))
})

test('a site that lists remark-math and rehype-katex gets each formula once, with its macros', () => {
  const {texts, count} = page('guide/two')
  expect([texts('.katex annotation'), count('.katex .mathbb')]).toEqual([['\\RR'], 1])
})

test('swizzled components are readable, typed and used', async () => {
  expect(site.read('src/theme/Figura/Figure.js')).toContain('<figure')
  expect(page('docs/next/orphan').texts('.markdown h4')).toEqual(['site list'])
  expect(page('blog/older').count('#fig-older > #of-older')).toBe(1)
  expect(await site.tsc()).toBe('')
})

describe('in a browser', () => {
  let browser, server
  beforeAll(async () => {
    browser = await launch()
    server = await serve(`${site.folder}/build`)
  })
  afterAll(() => Promise.all([browser?.close(), server?.close()]))

  test('a reference navigates without a reload, and the script works on the next page', async () => {
    const {page: tab, errors} = await open(browser, `${server.url}/base/docs/next/first/`)
    await tab.waitForSelector('html[data-has-hydrated=true]')
    await tab.evaluate(() => Object.assign(window, {stayed: true}))
    await tab.click('.markdown .figure-ref')
    await tab.waitForSelector('.markdown #fig-last')
    await tab.waitForLoadState('networkidle')
    await tab.hover('.markdown .figure-ref')
    expect(await tab.textContent('.figure-preview figcaption')).toBe('Figure 1: First')
    await tab.click('#fig-last img')
    expect([await tab.evaluate(() => window.stayed), await tab.locator('dialog').count(), errors]).toEqual([
      true,
      0,
      []
    ])
  })

  test('after a move to a page with formulas, they show once their fonts have come', async () => {
    const {page: tab} = await open(browser, `${server.url}/base/guide/one/`)
    await tab.waitForSelector('html[data-has-hydrated=true]')
    let release
    const released = new Promise((resolve) => {
      release = resolve
    })
    await tab.route('**/*.woff2', (route) => released.then(() => route.continue()))
    await tab.click('.pagination-nav__link--next')
    const opacity = () => tab.locator('.katex').evaluate((formula) => getComputedStyle(formula).opacity)
    expect(await opacity()).toBe('0')
    release()
    await expect.poll(opacity).toBe('1')
  })
})

describe('a warm build', () => {
  const rebuild = () => site.build('--out-dir', 'build/base', '--locale', 'en')

  test("follows a cold one in which the index ran none of the site's other plugins", () => {
    expect(compiled().filter((file) => file === 'docs/orphan.md')).toHaveLength(2)
  })

  test('compiles no other page after an edit to prose, a caption and headings', async () => {
    site.write({'docs/first.md': `${first.replace('![First', '![Reworded')}\n## New heading\n\nNew prose.\n`})
    await rebuild()
    expect(compiled().filter((file) => !file.includes('_partial'))).toEqual(['docs/first.md'])
  })

  test('renumbers the later pages and the references to them', async () => {
    site.write({'docs/first.md': `${first}\n![New](/plot.png)\n`})
    await rebuild()
    expect(labels('docs/next/moved')).toEqual(['Figure 7:', 'Table 2:'])
    expect(page('docs/next/appendix').texts('.table-of-contents a')).toContain('More on Figure 7')
    expect(description('docs/next/first')).toBe('As Figure 7 shows: all is well.')
    expect(compiled().filter((file) => file.startsWith('versioned_docs'))).toEqual([])
  })
})
