import {beforeAll, expect, test} from 'vitest'
import {launchTimeout} from '../support/browser.js'
import {inspect} from '../support/render.js'
import {expectEnhanced} from './enhanced.js'
import {createSite, recipe} from './fixture.js'
import {bibliography} from './next-book.js'
import {build, builtPage, startNext, visit} from './next-command.js'
import {expectSample, plot, sample} from './sample.js'

let site
let output

const pageOf = (name) => inspect(builtPage(site, name))

beforeAll(async () => {
  site = createSite({fixture: 'next', name: 'site'})
  for (const heading of ['The plugin', 'Components', 'Styles and the browser script', 'next-mdx-remote'])
    site.write(recipe('next.md', heading))
  site.write({
    // Otherwise Next takes the project's own, further up.
    'jsconfig.json': '{}',
    'app/page.mdx': sample,
    'app/currents/page.mdx': '![Eddy](/plot.png)\n\nUnlike fig:gauge.\n',
    'posts/tides.mdx': `${sample}\nAnd fig:nowhere.\n`,
    'public/plot.png': plot
  })
  output = await build(site)
})

test('the sample', () => {
  expectSample(pageOf('index').html, 'main')
})

test('the sample in next-mdx-remote, which Next has minified', () => {
  expectSample(pageOf('remote').html, 'main')
})

test("the site's own server component gets an aside's title with its markup", () => {
  expect(pageOf('index').texts('.aside-title > .callout > strong > a.figure-ref')).toEqual(['Equation 1'])
})

test('a warning is printed once, with its place', () => {
  expect(output.match(/\[remark-figura\] \S+/g)).toEqual([
    '[remark-figura] app/currents/page.mdx:3:8',
    `[remark-figura] input:${sample.split('\n').length + 1}:5`
  ])
})

test('styles, previews and the lightbox work in a browser', {timeout: launchTimeout}, async () => {
  const {page, errors} = await visit((await startNext(site, 'start')).url)
  await expectEnhanced(page)
  expect(errors).toEqual([])
})

const withIndex = recipe('next.md', 'Numbers across pages')['next.config.mjs']

test.each([
  ['Turbopack', withIndex, []],
  [
    'webpack',
    withIndex.replace(/^export default.*/m, recipe('next.md', 'With webpack')['next.config.mjs']),
    ['--webpack']
  ]
])(
  'numbers run across pages, and a cached page follows the index under %s',
  {timeout: 600_000},
  async (_, config, flags) => {
    async function secondPage(firstPage) {
      site.write({'next.config.mjs': config, 'app/page.mdx': firstPage})
      await build(site, ...flags)
      const page = pageOf('currents')
      return [...page.texts('figcaption, .figure-ref'), ...page.attributes('.figure-ref', 'href')]
    }
    expect(await secondPage(sample)).toEqual(['Figure 4: Eddy', 'Figure 1', '/#fig-gauge'])
    expect(await secondPage(`![New](/plot.png)\n\n${sample}`)).toEqual(['Figure 5: Eddy', 'Figure 2', '/#fig-gauge'])
  }
)

test('citations and CSV files by name, and a cached page follows an edit to them', async () => {
  async function shown(year, port) {
    site.write({'refs.bib': bibliography(year), 'app/works/ports.csv': `Port\n${port}\n`})
    await build(site)
    return pageOf('works').texts('.citation, td')
  }
  site.write({
    ...recipe('next.md', 'Citations and CSV files'),
    'app/works/page.mdx': '[@hale1998]\n\n[Ports](./ports.csv)'
  })
  expect(await shown(1998, 'Oban')).toEqual(['(Hale, 1998)', 'Oban'])
  expect(await shown(2001, 'Mallaig')).toEqual(['(Hale, 2001)', 'Mallaig'])
})
