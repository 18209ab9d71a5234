import {beforeAll, describe, expect, test} from 'vitest'
import {build, pageOf, testBook, testPages, testTypes} from './astro.js'
import {createSite} from './fixture.js'

const fixture = 'astro7'

describe('Sätteri', () => {
  describe('pages', () => testPages({fixture, name: 'satteri'}))
  describe('a book', () => testBook({fixture, name: 'satteri'}))
})

describe("Sätteri's features, Astro's i18n, and an MDX that is cut off", () => {
  const config = `import {satteri} from '@astrojs/markdown-satteri'
import mdx from '@astrojs/mdx'
import figura from 'remark-figura/astro'
const features = {math: true, directive: true, attributes: true, superscript: true, definitionList: true}
export default {
  i18n: {defaultLocale: 'en', locales: ['en', {path: 'french', codes: ['fr']}]},
  markdown: {processor: satteri({features})},
  integrations: [mdx({extendMarkdownConfig: false}), figura({client: false})]
}`
  const text =
    '![A](/a.png){#fig:über}\n\nAt *x*{.own} 2^nd^, fig:über costs $5 or $6.\n\n:::figure[B]{#b}\n$a^2 + b^2$\n:::\n'
  let site
  let output
  beforeAll(async () => {
    site = createSite({fixture, name: 'features', template: 'astro-site'})
    site.write({'own.mjs': config, 'src/pages/french/a.md': text, 'src/pages/b.mdx': 'B', 'src/content/book/c.md': 'C'})
    const result = await build(site, 'own.mjs')
    expect(result.failed, result.output).toBe(false)
    output = result.output
  })

  test("our syntax works beside Sätteri's, in the folder's language", () => {
    const page = pageOf(site, 'french/a')
    expect(page.texts('figcaption')).toEqual(['Figure 1 : A', 'Figure 2 : B'])
    expect(page.texts('body > p')).toEqual(['At x 2nd, Figure 1 costs $5 or $6.'])
    expect(page.texts('em.own, sup, #fig-b annotation')).toEqual(['x', 'nd', 'a^2 + b^2'])
  })

  test('client: false loads no script', () => {
    expect(pageOf(site, 'french/a').count('script')).toBe(0)
  })

  test.each(['`definitionList` takes', 'b.mdx was compiled without'])('warns: %s', (words) => {
    expect(output).toContain(words)
  })
})

describe('a book with a CSV file, a dash in a heading, a missing video and a component of its own', () => {
  let site
  let output
  beforeAll(async () => {
    site = createSite({fixture, name: 'files', template: 'astro-site'})
    site.write({
      'own.mjs': `import mdx from '@astrojs/mdx'\n${site.read('book.config.mjs')}`
        .replace("'throw'", "'warn'")
        .replace('[figura({', '[mdx(), figura({csv: true, '),
      'src/content/book/one.md': '## Ebb -- flow\n\n[Ports](./ports.csv)\n\n: Ports #ports\n\n![Film](./gone.mp4)',
      'src/content/book/ports.csv': 'Port,Range\nOban,4\n',
      'src/content/book/two.mdx': 'See tbl:ports and sec:ebb--flow.\n\n![Moon](/plot.png)',
      'src/Caption.astro': '<figcaption class="own"><slot /></figcaption>',
      'src/pages/own.astro': `---
import Caption from '../Caption.astro'
import {Content} from '../content/book/two.mdx'
---
<Content components={{figcaption: Caption}} />`
    })
    const result = await build(site, 'own.mjs')
    expect(result.failed, result.output).toBe(false)
    output = result.output
  })

  test('the index has the table and the heading as the page does', () => {
    const ids = pageOf(site, 'book/one').attributes('figure:has(table), h2', 'id')
    expect(pageOf(site, 'book/two').attributes('.figure-ref', 'href')).toEqual(
      ids.reverse().map((id) => `/book/one#${id}`)
    )
  })

  test('the video is reported', () => {
    expect(output.match(/\[remark-figura\] .*/g)).toEqual([
      expect.stringMatching(/one\.md:7:1 .*gone\.mp4.*\(unreadable-file\)/)
    ])
  })

  test("MDX's component map replaces a caption", () => {
    expect(pageOf(site, 'own').texts('figcaption.own')).toEqual(['Figure 2: Moon'])
  })
})

describe('unified()', () => {
  const both = `import {unified} from '@astrojs/markdown-remark'
import book from './book.config.mjs'
export default {...book, markdown: {processor: unified()}}`
  describe('pages', () => testPages({fixture, name: 'unified', config: 'unified.config.mjs'}))
  describe('a book', () => testBook({fixture, name: 'unified', config: 'both.mjs', files: {'both.mjs': both}}))
})

testTypes(fixture)
