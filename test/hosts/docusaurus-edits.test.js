// What the theme parses and compiles again after an edit, in warm builds and in the dev server.
import fs from 'node:fs'
import path from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {installSite, root} from '../../scripts/install.mjs'
import {launch, open} from '../support/browser.js'
import {createSite, hosts, warningsIn} from './docusaurus-site.js'
import {plot} from './sample.js'

const config = `
  onBrokenLinks: 'ignore',
  themes: ['classic', ['remark-figura/docusaurus', {citations: {bibliography: 'works.bib'}}]],
  plugins: [['content-docs', {routeBasePath: '/', remarkPlugins: [require('remark-figura/csv'), require('./probe.js')]}]]`

const work = (year) => `@book{hale, author={Hale, Ann}, title={Tides}, year=${year}}`
const target = (before = '') => `# Target\n\nProse.\n\n${before}![Map #map](/plot.png)\n`

const files = {
  'static/plot.png': plot,
  'works.bib': work(1998),
  'docs/index.md': '# Plain\n\nNothing of ours, at $5.\n',
  'docs/target.md': target(),
  'docs/own.md': '# Own\n\nProse.\n\n![Plot #plot](/plot.png)\n\nSee fig:plot.\n',
  'docs/data.md': '# Data\n\nProse.\n\n[Heights](./heights.csv)\n',
  'docs/other.mdx': '# Other\n\nProse.\n'
}

beforeAll(() => installSite(path.join(root, 'example-site')))

describe('builds', () => {
  let site
  beforeAll(() => {
    site = createSite('edits', config, files)
  })

  /** Builds after some edits. Gives the pages that were parsed for the index, and those that were compiled. */
  async function build(edits) {
    site.write(edits)
    await site.build()
    const [parsed, compiled] = [site.seen('parsed'), site.seen('compiled').map((file) => path.parse(file).name)]
    const indexed = parsed.map((title) => title.toLowerCase().replace('plain', 'index'))
    // A compile parses its page too. The partial has no title, and so is not among those parsed.
    for (const name of compiled) if (name !== '_part') indexed.splice(indexed.indexOf(name), 1)
    return {indexed, compiled}
  }
  const references = (route) => site.page(route).texts('.figure-ref')

  test('where no page takes anything from another, only a page with a reference is parsed for the index', async () => {
    expect((await build({})).indexed).toEqual(['own'])
    expect(references('own')).toEqual(['Figure 1'])
  })

  test("a partial's reference finds a page that nothing else had needed", async () => {
    const other = "import Part from './_part.mdx'\n\n# Other\n\n<Part />\n"
    const {compiled} = await build({'docs/other.mdx': other, 'docs/_part.mdx': 'See fig:map.\n'})
    expect([compiled, references('other')]).toEqual([['_part', 'other'], ['Figure 1 (Target)']])
    await build({'docs/target.md': target('![First](/plot.png)\n\n')})
    expect(references('other')).toEqual(['Figure 2 (Target)'])
  })

  test('an edit is parsed alone, and compiled with the pages that refer to it', async () => {
    await build({'docs/own.md': '# Own\n\nSee fig:map.\n'})
    expect(await build({'docs/target.md': target()})).toEqual({
      indexed: ['target'],
      compiled: ['_part', 'own', 'target']
    })
    expect(references('own')).toEqual(['Figure 1 (Target)'])
    expect(site.page('own').attributes('meta[name=description]', 'content')).toEqual(['See Figure 1 (Target).'])
  })

  test('a cache file that has been changed is not trusted', async () => {
    const cache = '.docusaurus/remark-figura/en/pages'
    const {indexed, compiled} = await build({[cache]: site.read(cache).replace('"Target"', '"Forged"')})
    expect([indexed.length, compiled, references('own')]).toEqual([5, [], ['Figure 1 (Target)']])
  })

  test('a CSV file that appears reaches its page, and no other is parsed or compiled', async () => {
    expect(await build({'docs/heights.csv': 'Sea,Metres\nCalm,0\n'})).toEqual({indexed: ['data'], compiled: ['data']})
    expect(site.page('data').texts('td')).toEqual(['Calm', '0'])
  })
})

describe.each(['rspack', 'webpack'])('the dev server under %s', (name) => {
  let site, server, browser, page
  beforeAll(async () => {
    site = createSite(`dev-${name}`, config, files, hosts[name])
    ;[server, browser] = await Promise.all([site.start(), launch()])
    page = (await open(browser, `${server.url}/data`)).page
  })
  afterAll(() => Promise.all([server?.close(), browser?.close()]))
  const shows = (selector, texts) =>
    expect.poll(() => page.locator(selector).allTextContents().catch(String), {timeout: 90_000}).toEqual(texts)

  test('follows a CSV file as it appears, changes and goes', async () => {
    await shows('.markdown p a', ['Heights'])
    for (const sea of ['Calm', 'Rough']) {
      site.write({'docs/heights.csv': `Sea,Metres\n${sea},0\n`})
      await shows('td', [sea, '0'])
    }
    fs.rmSync(`${site.folder}/docs/heights.csv`)
    await shows('td', [])
  })

  test('follows the page that a new reference leads to, and a bibliography', async () => {
    site.write({'docs/data.md': '# Data\n\nSee fig:map [@hale].\n'})
    await shows('.markdown > p', ['See Figure 1 (Target) (Hale, 1998).'])
    site.write({'docs/target.md': target('![First](/plot.png)\n\n')})
    await shows('.markdown > p', ['See Figure 2 (Target) (Hale, 1998).'])
    site.write({'works.bib': work(2001)})
    await shows('.markdown > p', ['See Figure 2 (Target) (Hale, 2001).'])
    expect(warningsIn(server.printed()).filter((line) => !line.endsWith('unreadable-file'))).toEqual([])
  })
})
