// Vite with MDX's plugin, and Rspress, which share an install.
import path from 'node:path'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {launchTimeout, serve} from '../support/browser.js'
import {inspect} from '../support/render.js'
import {expectEnhanced} from './enhanced.js'
import {createSite, recipe} from './fixture.js'
import {expectNoNestedLinks, titled, warningsIn} from './next-book.js'
import {visit} from './next-command.js'
import {expectSample, plot, sample} from './sample.js'

async function build(site, command) {
  const {failed, output} = await site.run(site.bin(command), 'build')
  expect(failed, output).toBe(false)
  return output
}

async function visitBuilt(site, folder, route) {
  const server = await serve(path.join(site.folder, folder))
  onTestFinished(server.close)
  return visit(server.url + route)
}

test('Vite: the sample, a warning, and the script', {timeout: launchTimeout}, async () => {
  const site = createSite({fixture: 'vite', name: 'vite'})
  site.write({
    ...recipe('pipelines.md', 'Vite'),
    'index.html': '<!doctype html><html lang="en"><main></main><script type="module" src="main.jsx"></script>',
    'main.jsx': `import 'remark-figura/styles.css'
import {createRoot} from 'react-dom/client'
import {FiguraScript} from 'remark-figura/components/script'
import Page from './page.mdx'
createRoot(document.querySelector('main')).render(<><Page /><FiguraScript /></>)`,
    'page.mdx': `${sample}\nAnd fig:nowhere.\n`,
    'plot.png': plot
  })
  expect(warningsIn(await build(site, 'vite'))).toEqual([
    `page.mdx:${sample.split('\n').length + 1}:5 unknown-reference`
  ])
  const {page, errors} = await visitBuilt(site, 'dist', '/')
  await page.locator('figure').first().waitFor()
  expectSample(await page.content(), 'main')
  await expectEnhanced(page)
  expect(errors).toEqual([])
})

describe('Rspress', () => {
  const currents = `![An eddy #eddy](./plot.png "Seen from above"){width=120}

Unlike fig:gauge, fig:nowhere and [the gauge](./tides.mdx#fig-gauge).

## After fig:eddy, with $x^2$

## Slack water {#sec:slack}

![Demo](./demo.mp4)

> [!NOTE]
> See fig:eddy.
`
  let site
  let output
  const pageOf = (name) => inspect(site.read(`doc_build/${name}.html`))

  beforeAll(async () => {
    site = createSite({fixture: 'vite', name: 'rspress'})
    site.write({
      ...recipe('pipelines.md', 'Rspress'),
      'docs/tides.mdx': titled('Tides', sample, 'order: 1\n'),
      'docs/currents.mdx': titled('Currents', currents, 'order: 2\n'),
      'docs/appendix.md': titled('Appendix', '![Chart](./plot.png)\n\nsec:slack, $a < b$', 'figura: {locale: de}\n'),
      'docs/plot.png': plot,
      'docs/demo.mp4': Buffer.alloc(5000)
    })
    output = await build(site, 'rspress')
  })

  test('the sample', () => {
    expectSample(pageOf('tides').html, '.rspress-doc')
  })

  test('numbers, links, front matter and media', () => {
    const [page, last] = [pageOf('currents'), pageOf('appendix')]
    expect(page.texts('figcaption')).toEqual(['Figure 4: An eddy', 'Figure 5: Demo'])
    expect(page.attributes('a.figure-ref', 'href')).toEqual(['/tides#fig-gauge', '#fig-eddy', '#fig-eddy'])
    expect(page.$('#fig-eddy img').attr()).toMatchObject({width: '120', title: 'Seen from above'})
    expect(page.attributes('video', 'src')).toEqual([expect.stringMatching(/^\/static\/media\/demo/)])
    expect(last.texts('figcaption, .katex annotation')).toEqual(['Abbildung 6: Chart', 'a < b'])
    expect(page.texts('.rp-callout p')).toEqual(['See Figure 4.'])
    expect(last.attributes('a.figure-ref', 'href')).toEqual(['/currents#sec-slack'])
  })

  test('headings have one link each, and the table of contents agrees with them', () => {
    const page = pageOf('currents')
    const links = ['#after-figeddy-with-x2', '#sec-slack']
    expect(page.attributes('h2 a:not(.figure-ref)', 'href')).toEqual(links)
    expect(page.attributes('a.rp-toc-item', 'href')).toEqual(links)
    expect(page.texts('a.rp-toc-item')).toEqual(['After Figure 4, with x^2', 'Slack water'])
    expectNoNestedLinks(page.html)
  })

  test('a warning is printed with its place, and nothing else', () => {
    expect(output.match(/\[remark-figura\] \S+/g)).toEqual(['[remark-figura] docs/currents.mdx:8:19'])
  })

  test('in a browser', {timeout: launchTimeout}, async () => {
    const {page, errors} = await visitBuilt(site, 'doc_build', '/tides')
    await expectEnhanced(page)
    expect(errors).toEqual([])
  })

  test('a warm build follows an edit to another page', async () => {
    site.write({'docs/tides.mdx': titled('Tides', `![New](./plot.png)\n\n${sample}`, 'order: 1\n')})
    await build(site, 'rspress')
    expect(pageOf('currents').texts('#fig-eddy figcaption')).toEqual(['Figure 5: An eddy'])
  })

  test("at Rspress's defaults, it says once what to set", async () => {
    site.write({'rspress.config.mjs': site.read('rspress.config.mjs').replace(/^process.*|llms: false,/gm, '')})
    const {failed, output} = await site.run(site.bin('rspress'), 'build')
    expect(failed).toBe(true)
    expect(output.match(/RSPRESS_PERSISTENT_CACHE|llms: false/g)).toEqual(['RSPRESS_PERSISTENT_CACHE', 'llms: false'])
  })
})
