// What must hold in each version of Astro, with each of its processors.
import path from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {root} from '../../scripts/install.mjs'
import {launch, launchTimeout, open, serve} from '../support/browser.js'
import {inspect} from '../support/render.js'
import {startDev} from './astro-dev.js'
import {hard} from './astro-pages.js'
import {expectEnhanced} from './enhanced.js'
import {createSite} from './fixture.js'
import {expectSample, plot, sample} from './sample.js'

export const build = (site, config) => site.run(site.bin('astro'), 'build', '--config', config)
export const pageOf = (site, url) => inspect(site.read(`dist/${url}/index.html`))
const inLayout = (text) => `---\nlayout: ../Layout.astro\n---\n\n${text}`

/** Serves the built site to this block's tests. Gives a function that opens one of its paths. */
export function useBrowser(getSite) {
  let browser
  let server
  beforeAll(async () => {
    browser = await launch()
    server = await serve(path.join(getSite().folder, 'dist'))
  }, launchTimeout)
  afterAll(() => Promise.all([browser?.close(), server?.close()]))
  return async (url, settings) => ({...(await open(browser, server.url + url, settings)), origin: server.url})
}

export function testPages({fixture, name, config = 'astro.config.mjs'}) {
  let site
  let output
  beforeAll(async () => {
    site = createSite({fixture, name, template: 'astro-site'})
    for (const format of ['md', 'mdx']) {
      site.write({
        [`src/pages/sample-${format}.${format}`]: inLayout(sample),
        [`src/content/book/sample-${format}.${format}`]: sample,
        [`src/content/book/hard-${format}.${format}`]: hard
      })
    }
    site.write({
      'src/pages/plot.png': plot,
      'src/content/book/plot.png': plot,
      'src/content/book/tide film.webm': 'A film'
    })
    const result = await build(site, config)
    expect(result.failed, result.output).toBe(false)
    output = result.output
  })

  describe.each(['md', 'mdx'])('.%s', (format) => {
    test.each(['', 'book/'])('the sample at /%s, with optimised images', (folder) => {
      const page = pageOf(site, `${folder}sample-${format}`)
      expectSample(page.html, 'main')
      expect(page.attributes('main img', 'src')).toEqual(Array(4).fill(expect.stringMatching(/^\/_astro\/.*\.webp$/)))
      expect(page.count('main :is(em, p):empty')).toBe(0)
      expect(page.attributes('#fig-moon img', 'style')).toEqual(['height:auto;width:40%'])
      expect(page.attributes('h2 > a.heading-link', 'href')).toEqual(['#tides'])
    })

    test('dollars are read by our rules, and prose keeps its smart punctuation', () => {
      const page = pageOf(site, `book/hard-${format}`)
      expect(page.texts('main > p')[0].replace('—', '–')).toBe(
        "“Quoted” – costs $5, or $6. $a*b*c$ and $x_1 -- y_1$ and $f'(x)$’s, $x$, $y$."
      )
      expect(page.count('main > p .katex')).toBe(3)
      expect(page.texts('blockquote > .katex-display annotation')).toEqual([String.raw`\sqrt{a} - b`])
      expect(page.count('blockquote > hr')).toBe(1)
      expect(page.attributes('blockquote svg', 'viewBox')).toEqual(['0 0 400000 1080'])
      expect(page.texts('main li')).toEqual(['Then $c + d$ follows.'])
    })

    test('escapes, tags, alt text and front matter are read as typed', () => {
      const page = pageOf(site, `book/hard-${format}`)
      expect(page.texts('figcaption')).toEqual([
        'Abbildung 1: Plain #notag',
        'Abbildung 2: A change',
        'Abbildung 3: By reference, $[0, 1)$',
        'Abbildung 4: Sized',
        'Abbildung 5: Film'
      ])
      expect(page.texts('figcaption em')).toEqual(['reference'])
      expect(page.texts('main > p')[1]).toBe('Naïve 😀 fig:plain, Abbildung 2, Abbildung 3 and fig:missing.')
      expect(page.attributes('a.figure-ref', 'href')).toEqual(['#fig-before--after', '#fig-listed', '#sec-mine'])
      expect(page.attributes('img.wide', 'style')).toEqual(['height:auto;width:120px'])
    })

    test('an image written by reference, and a video, are in the built site', () => {
      const page = pageOf(site, `book/hard-${format}`)
      expect(page.attributes('#fig-listed img', 'src')).toEqual([expect.stringMatching(/^\/_astro\/.*\.webp$/)])
      const [film, start] = page.attributes('video', 'src')[0].split('#')
      expect([site.read(`dist${decodeURI(film)}`), start]).toEqual(['A film', 't=1'])
    })

    test("Astro's list of headings has their ids, and each formula once", () => {
      const page = pageOf(site, `book/hard-${format}`)
      expect(page.texts('nav li')).toEqual(['Énergie 😀 E = mc^{2}', 'Written'])
      expect(page.attributes('nav li a', 'href')).toEqual(page.attributes('h2', 'id').map((id) => `#${id}`))
      expect(page.texts('h2')[0]).toBe('Énergie 😀 $E = mc^{2}$')
    })
  })

  test('each warning is printed once, with its place in the file', () => {
    expect(output.match(/\[remark-figura\] \S+/g).sort()).toEqual([
      '[remark-figura] src/content/book/hard-md.md:10:57',
      '[remark-figura] src/content/book/hard-mdx.mdx:10:57'
    ])
  })

  describe('in a browser', () => {
    const visit = useBrowser(() => site)

    test.each(['sample-md', 'sample-mdx', 'book/sample-md'])(
      "a one-class rule of the site's wins at /%s",
      async (url) => {
        const {page} = await visit(`/${url}/`)
        const label = page.locator('.figure-label').first()
        expect(await label.evaluate((element) => getComputedStyle(element).fontWeight)).toBe('300')
      }
    )

    test('styles, previews and the lightbox work, before and after a view transition', async () => {
      const {page, errors} = await visit('/sample-md/')
      await expectEnhanced(page)
      await page.evaluate(() => {
        document.addEventListener('astro:after-swap', () => document.body.setAttribute('data-swapped', ''))
      })
      await page.getByRole('link', {name: 'Next', exact: true}).click()
      await page.locator('body[data-swapped]').waitFor()
      await expectEnhanced(page)
      expect(errors).toEqual([])
    })
  })
}

export function testBook({fixture, name, config = 'book.config.mjs', files}) {
  let site
  const one = (text) => ({'src/content/book/one.md': `---\ntitle: One\n---\n\n${text}\n\n![Gauge #gauge](/plot.png)\n`})
  beforeAll(() => {
    site = createSite({fixture, name: `${name}-book`, template: 'astro-site'})
    site.write({...files, ...one(''), 'src/content/book/two.md': '![Moon](/plot.png)\n\nSee fig:gauge.\n'})
  })

  async function secondPage() {
    const {failed, output} = await build(site, config)
    expect(failed, output).toBe(false)
    const page = pageOf(site, 'book/two')
    return [...page.texts('figcaption, .figure-ref'), ...page.attributes('.figure-ref', 'href')]
  }

  test('a cached page follows the site index', async () => {
    expect(await secondPage()).toEqual(['Figure 2: Moon', 'Figure 1', '/book/one#fig-gauge'])
    site.write(one('![New](/plot.png)'))
    expect(await secondPage()).toEqual(['Figure 3: Moon', 'Figure 2', '/book/one#fig-gauge'])
  })

  test('the dev server follows an edit and a new page, and serves a video', async () => {
    site.write({'src/content/book/video.md': '![Film](./film.webm)', 'src/content/book/film.webm': 'A film'})
    const dev = await startDev(site, config)
    try {
      await dev.shows('/book/two', '.figure-label', ['Figure 3:'])
      site.write(one(''))
      await dev.shows('/book/two', '.figure-label, .figure-ref', ['Figure 2:', 'Figure 1'])
      site.write({'src/content/book/a.md': '![First](/plot.png)'})
      await dev.shows('/book/two', '.figure-label, .figure-ref', ['Figure 3:', 'Figure 2'])
      const [film] = (await dev.pageAt('/book/video')).attributes('video', 'src')
      expect(await (await fetch(dev.url + film)).text()).toBe('A film')
    } finally {
      dev.close()
    }
  })

  test("onProblem: 'throw' fails the build, and the next one too", async () => {
    site.write(one('See fig:nothing.'))
    for (const attempt of ['first', 'second']) {
      const {failed, output} = await build(site, config)
      expect(failed, attempt).toBe(true)
      expect(output).toMatch(/src\/content\/book\/one\.md:5:5 .*\(unknown-reference\)/)
    }
  })
}

export function testTypes(fixture, template = 'astro-site') {
  test("the result has the host's type", async () => {
    const site = createSite({fixture, name: 'types', template})
    const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve'.split(' ')
    const tsc = path.join(root, 'node_modules/typescript/bin/tsc')
    expect(await site.run(tsc, ...flags, 'types.ts')).toEqual({failed: false, output: ''})
  })
}
