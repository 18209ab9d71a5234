import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {tarball} from '../../scripts/install.mjs'
import {violations} from '../support/browser.js'
import {inspect} from '../support/render.js'
import {build, pageOf, testTypes, useBrowser} from './astro.js'
import {startDev} from './astro-dev.js'
import {createSite} from './fixture.js'
import {book, configWith, doc, first, locales, ports, works} from './starlight-book.js'

const config = 'astro.config.mjs'
const content = '.sl-markdown-content'
const numbers = `${content} :is(.figure-label, .figure-ref)`

function siteWith(name, files) {
  const site = createSite({fixture: 'starlight', name, template: 'starlight-site'})
  site.write(files)
  return site
}

async function built(site) {
  const {failed, output} = await build(site, config)
  expect(failed, output).toBe(false)
  return output
}

const warningsIn = (output) => output.match(/\[remark-figura\] .*/g) ?? []

describe('a book in two languages', () => {
  const options = {numbering: 'continuous', csv: true, citations: {bibliography: 'works.bib'}}
  const unknown = expect.stringMatching(/src\/content\/docs\/harbours\.md:8:18 .*\(unknown-reference\)/)
  let site
  let output
  beforeAll(async () => {
    site = siteWith('book', {
      ...book,
      [config]: configWith(options, `${locales} customCss: ['./src/own.css'],`),
      'src/own.css': '.figure-label {font-weight: 300}'
    })
    output = await built(site)
  })

  test.each([
    ['', 'Figure'],
    ['de/', 'Abbildung']
  ])("/%s has its own numbers and links, in the sidebar's order", (folder, word) => {
    const [waves, moon, harbours] = ['waves', 'moon', 'harbours'].map((name) => pageOf(site, folder + name))
    expect([waves, moon, harbours].map((page) => page.texts('.figure-label')[0])).toEqual(
      [1, 2, 3].map((number) => `${word} ${number}:`)
    )
    expect(harbours.texts('.figure-ref')).toEqual([`${word} 2`])
    expect(harbours.attributes('.figure-ref', 'href')).toEqual([`/${folder}moon/#fig-moon`])
    expect(moon.attributes('.starlight-aside .figure-ref', 'href')).toEqual([
      `/${folder}waves/#fig-swell`,
      `/${folder}waves/#${waves.attributes(`${content} h2`, 'id')[0]}`
    ])
  })

  test('a page in no sidebar lists the book of its language', () => {
    expect(pageOf(site, '').texts('.figure-list li').slice(0, 3)).toEqual([
      'Figure 1: Swell',
      'Figure 2: Perigee',
      'Figure 3: Quay'
    ])
  })

  test('front matter that the schema does not name is read', () => {
    expect(pageOf(site, 'sample').texts('.figure-label')[0]).toBe('Figure 1:')
  })

  test('the only warning is the unknown reference, with its place', () => {
    expect(warningsIn(output)).toEqual([unknown])
  })

  test.each([
    ['moon', 'The pull F_{g} in Figure 1'],
    ['harbours', 'Depth d_{0}']
  ])('in %s, Starlight links the heading, and its label and contents have a formula once', (name, text) => {
    const page = pageOf(site, name)
    expect(page.count('.heading-link')).toBe(0)
    expect(page.texts('.sl-anchor-link')).toEqual([`Section titled “${text}”`])
    expect(page.texts('starlight-toc a')).toEqual(['Overview', text])
    expect(page.attributes('starlight-toc a', 'href')[1]).toBe(`#${page.attributes(`${content} h2`, 'id')[0]}`)
    // A parser would take nested links apart, so this reads the text.
    expect(site.read(`dist/${name}/index.html`)).not.toMatch(/<a\s(?:(?!<\/a>).)*<a\s/s)
  })

  describe('in a browser', () => {
    const visit = useBrowser(() => site)

    const styleOf = (page, selector, name) =>
      page
        .locator(selector)
        .first()
        .evaluate((element, property) => getComputedStyle(element)[property], name)

    test.each(['light', 'dark'])(
      "in %s, it has Starlight's colours, enough contrast and no error",
      async (colorScheme) => {
        const {page, errors, origin} = await visit('/waves/', {colorScheme})
        page.on('console', (message) => {
          if (message.type() === 'error' && message.location().url.startsWith(origin)) errors.push(message.text())
        })
        await page.goto(`${origin}/sample/`)
        expect(await styleOf(page, 'figcaption', 'color')).toBe(await styleOf(page, `${content} > p`, 'color'))
        expect(await page.evaluate(async () => (await document.fonts.load('1em KaTeX_Main')).length)).toBe(1)
        expect(await violations(page, content)).toEqual([])
        await page.locator('#fig-luna img[aria-haspopup]').click()
        await page.locator('dialog.figure-lightbox', {hasText: 'Figure 3: Moon'}).waitFor()
        await page.goto(`${origin}/de/harbours/`)
        await page.locator('a.figure-ref').hover()
        await page.locator('.figure-preview', {hasText: 'Abbildung 2: Erdnähe'}).waitFor()
        expect(errors).toEqual([])
      }
    )

    test("a one-class rule in the site's CSS wins", async () => {
      const {page} = await visit('/waves/')
      expect(await styleOf(page, '.figure-label', 'fontWeight')).toBe('300')
    })

    test("Starlight's styles leave a formula's arrow its width", async () => {
      const {page} = await visit('/moon/')
      expect((await page.locator('.katex .overlay svg').boundingBox()).width).toBeGreaterThan(5)
    })

    test('search finds a caption, in a page with resolved references and each formula once', async () => {
      const {page} = await visit('/waves/')
      const found = await page.evaluate(`(async () => {
        const {results} = await (await import('/pagefind/pagefind.js')).search('Perigee')
        return Promise.all(results.map((result) => result.data()))
      })()`)
      const text = found.find(({url}) => url === '/moon/').content
      expect(text).toContain('Figure 2: Perigee')
      expect(text).toContain('The quantity α+ω is small')
      expect(text).toContain('See Figure 1')
    })
  })

  test('a warm build keeps its pages and prints their warnings', async () => {
    const warm = await built(site)
    expect(warm).not.toContain('Clearing content store')
    expect(warningsIn(warm)).toEqual([unknown])
  })

  test('a warm build follows an edit to the bibliography', async () => {
    const cited = () => ['harbours', 'moon'].flatMap((name) => pageOf(site, name).texts('.citation'))
    expect(cited()).toEqual(['(Hale, 1998)', '(Hale, 1998)'])
    site.write(works(2001))
    await built(site)
    expect(cited()).toEqual(['(Hale, 2001)', '(Hale, 2001)'])
  })

  test('a warm build follows an edit to another page and to a CSV file, and reports an untranslated page', async () => {
    site.write({...first('![New](/plot.png)\n\n'), ...ports('Wick,3'), ...doc('zone.md', 'Zone', '![Zone](/plot.png)')})
    const warm = await built(site)
    expect(pageOf(site, 'harbours').texts(`${numbers}, td`)).toEqual(['Figure 4:', 'Figure 3', 'Table 1:', 'Wick', '3'])
    expect(pageOf(site, 'moon').texts('.figure-label')).toEqual(['Figure 3:'])
    expect(pageOf(site, 'de/harbours').texts(numbers)).toEqual(['Abbildung 3:', 'Abbildung 2'])
    expect(warningsIn(warm).sort()).toEqual([unknown, expect.stringContaining("zone.md: Untranslated in 'de'")])
  })

  test('the dev server follows edits, new pages and a new order', async () => {
    const dev = await startDev(site)
    try {
      await dev.shows('/moon/', '.figure-label', ['Figure 3:'])
      site.write(first())
      await dev.shows('/harbours/', numbers, ['Figure 3:', 'Figure 2', 'Table 1:'])
      await dev.shows('/moon/', '.figure-label', ['Figure 2:'])
      site.write(works(2005))
      for (const url of ['/harbours/', '/moon/']) await dev.shows(url, '.citation', ['(Hale, 2005)'])
      site.write(ports('Leith,5'))
      await dev.shows('/harbours/', 'td', ['Leith', '5'])
      site.write(doc('zone.md', 'Zone', '![Zone](/plot.png)', 'sidebar: {order: 0}\n'))
      await dev.shows('/waves/', '.figure-label', ['Figure 2:'])
      fs.rmSync(path.join(site.folder, 'src/content/docs/zone.md'))
      await dev.shows('/waves/', '.figure-label', ['Figure 1:'])
    } finally {
      dev.close()
    }
  })
})

describe('a sidebar of every kind of item, under a base, with unified()', () => {
  const sidebar = [
    'last',
    {label: 'Site', link: 'https://example.com/'},
    {
      label: 'Group',
      items: [{label: 'Linked', link: '/linked/'}, {slug: 'moved/here'}, {autogenerate: {directory: 'guide'}}]
    }
  ]
  const pages = {
    'last.md': '',
    'linked.mdx': '',
    'a.md': 'slug: moved/here\n',
    'guide/index.md': '',
    'guide/10 Tides.md': '',
    'guide/2-waves.md': '',
    'guide/Zebra.md': 'sidebar: {order: 5}\n',
    'guide/Größe.md': '',
    'guide/_folder/kept.md': '',
    'guide/deep.md': '',
    'guide/deep/a.md': '',
    'guide/deep/b.md': 'sidebar: {order: 2}\n',
    'guide/draft.md': 'draft: true\n',
    'guide/hidden.md': 'sidebar: {hidden: true}\n'
  }
  let site
  let output
  beforeAll(async () => {
    const astro = "base: '/docs', trailingSlash: 'never', markdown: {processor: unified()},"
    const text = configWith({numbering: 'continuous'}, `pagefind: false, sidebar: ${JSON.stringify(sidebar)},`, astro)
    const docs = Object.entries(pages).map(([name, matter]) => doc(name, name, '![A](/a.png)\n\n## Of $x_1$', matter))
    site = siteWith('sidebar', {
      [config]: `import {unified} from '@astrojs/markdown-remark'\n${text}`,
      ...Object.assign({}, ...docs, doc('list.md', 'List', '::list-of-figures{scope=site}'))
    })
    output = await built(site)
  })

  test("the numbers and links are those of Starlight's own sidebar", () => {
    const list = pageOf(site, 'list')
    const urls = list.attributes('#starlight__sidebar .top-level a[href^="/"]', 'href')
    expect(urls).toHaveLength(12)
    expect(list.attributes('.figure-list a', 'href').map((href) => decodeURI(href.split('#')[0]))).toEqual(urls)
    expect(urls.map((url) => pageOf(site, url.replace('/docs/', '')).texts('.figure-label')[0])).toEqual(
      urls.map((_, index) => `Figure ${index + 1}:`)
    )
    expect(warningsIn(output)).toEqual([])
  })

  test("a heading link's label has a formula once", () => {
    expect(pageOf(site, 'last').texts('.sl-anchor-link')).toEqual(['Section titled “Of x_1”'])
  })
})

test('under pnpm, a theme can bring the plugin', async () => {
  // Outside the project, so that no folder above it has the package.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'figura-pnpm-'))
  onTestFinished(() => fs.rmSync(folder, {recursive: true, force: true}))
  const theme = {name: 'theme', version: '1.0.0', type: 'module', dependencies: {'remark-figura': `file:${tarball}`}}
  const site = siteWith('pnpm', {
    ...doc('a.md', 'A', '![First #a](/a.png)', 'sidebar: {order: 2}\n'),
    ...doc('b.mdx', 'B', '![With $x^2$](/b.png)\n\nSee fig:a.', 'sidebar: {order: 1}\n'),
    'theme/package.json': JSON.stringify(theme),
    'theme/index.js': "export {default} from 'remark-figura/starlight'"
  })
  const {astro, '@astrojs/starlight': starlight} = JSON.parse(site.read('../../package.json')).dependencies
  site.write({
    [config]: site.read(config).replace('remark-figura/starlight', 'theme'),
    'package.json': JSON.stringify({dependencies: {astro, '@astrojs/starlight': starlight, theme: 'file:theme'}}),
    'package-lock.json': site.read('../../package-lock.json')
  })
  fs.cpSync(site.folder, folder, {recursive: true})
  const pnpm = [site.bin('pnpm'), '--dir', folder]
  const steps = [
    [...pnpm, 'import'],
    [...pnpm, 'install'],
    [path.join(folder, 'node_modules/astro/bin/astro.mjs'), 'build', '--root', folder]
  ]
  for (const step of steps) {
    const {failed, output} = await site.run(...step)
    expect(failed, output).toBe(false)
  }
  expect(fs.existsSync(path.join(folder, 'node_modules/remark-figura'))).toBe(false)
  const page = inspect(fs.readFileSync(path.join(folder, 'dist/b/index.html'), 'utf8'))
  expect(page.texts('figcaption, .figure-ref')).toEqual(['Figure 1: With $x^2$', 'Figure 2'])
  expect(fs.readdirSync(path.join(folder, 'dist/_astro')).join()).toContain('KaTeX_Main')
})

test('what the plugin cannot follow is reported', async () => {
  const site = siteWith('unseen', {
    ...doc('a.md', 'A', 'A'),
    'src/content/docs/b.md': "+++\ntitle = 'B'\nslug = 'b'\n+++\n"
  })
  const loader = "docsLoader({generateId: ({entry}) => entry.replace('a.md', 'moved').replace('.md', '')})"
  site.write({'src/content.config.ts': site.read('src/content.config.ts').replace('docsLoader()', loader)})
  expect(warningsIn(await built(site))).toEqual([
    expect.stringMatching(/docs\/b\.md: .* in TOML/),
    expect.stringMatching(/docs\/a\.md: Not built at the URL/)
  ])
})

test('the integration and the plugin together throw', async () => {
  const both = `import astro from 'remark-figura/astro'\n${configWith({}).replace('integrations: [', '$&astro(), ')}`
  const {failed, output} = await build(siteWith('twice', {...doc('a.md', 'A', 'A'), [config]: both}), config)
  expect(failed).toBe(true)
  expect(output).toContain('It is set up twice')
})

test('a missing docs folder throws, and names the nearest', async () => {
  const {failed, output} = await build(siteWith('missing', {'src/content/doc/a.md': 'A'}), config)
  expect(failed).toBe(true)
  expect(output).toContain('There is no folder `src/content/docs`. Did you mean `src/content/doc`?')
})

testTypes('starlight', 'starlight-site')
