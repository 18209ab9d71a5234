// The order and the URLs that the adapters find, through each host's MDX compiler and without the cost of a build.
import {describe, expect, test} from 'vitest'
import {createSite} from './fixture.js'

const withList = '![A](/plot.png)\n\n::list-of-figures{scope=site}\n'
const pages = (folder, ...names) => Object.fromEntries(names.map((name) => [`${folder}/${name}`, withList]))

/** Runs a script that compiles one page. Gives the pages that its list of figures leads to, and what was said. */
async function listed(name, files, script) {
  const site = createSite({fixture: 'next', name})
  site.write({...files, 'compile.mjs': script})
  const {failed, output} = await site.run('compile.mjs')
  expect(failed, output).toBe(false)
  return {
    urls: Array.from(output.matchAll(/href: "([^"#]*)#fig-/g), ([, url]) => url || 'itself'),
    said: output.match(/^\[remark-figura\].*/gm) ?? [],
    output
  }
}

describe('Fumadocs', () => {
  const compile = (files, page, options = '', others = '') =>
    listed(
      'fumadocs-order',
      files,
      `import fs from 'node:fs'
      import path from 'node:path'
      import {compile} from '@mdx-js/mdx'
      import {applyMdxPreset} from 'fumadocs-mdx/config'
      import figura from 'remark-figura/fumadocs'
      const options = await applyMdxPreset(figura({numbering: 'continuous', ${options}}, {${others}}))()
      console.log(String(await compile({path: path.resolve('${page}'), value: fs.readFileSync('${page}')}, options)))`
    )

  test('folders, groups, each kind of meta file, and pages that the sidebar leaves out', async () => {
    const files = {
      ...pages(
        'book',
        'index.mdx',
        'a.mdx',
        'left-out.md',
        'z/index.mdx',
        'z/1.mdx',
        'z/2.mdx',
        '(g)/ü.mdx',
        '(g)/v.mdx'
      ),
      'book/meta.json': JSON.stringify({pages: ['index', 'z', '---More---', '[Out](/out)', '!left-out', '...']}),
      'book/z/meta.yaml': 'pages: [z...a]',
      'book/(g)/meta.ts': "const pages: string[] = ['v', 'ü']\nexport default {pages}"
    }
    const arranged = 'remarkPlugins: (all) => [() => () => {}, ...all]'
    expect(await compile(files, 'book/index.mdx', "dir: 'book', baseUrl: '/b'", arranged)).toMatchObject({
      urls: ['itself', '/b/z', '/b/z/2', '/b/z/1', '/b/a', '/b/v', '/b/%C3%BC', '/b/left-out'],
      said: [],
      output: expect.stringMatching(/"content": "Figure 1: A"/)
    })
  })

  test.each([
    ['a suffix', ['a.mdx', 'b.mdx', 'a.de.mdx', 'b.de.mdx']],
    ['a folder', ['en/a.mdx', 'en/b.mdx', 'de/a.mdx', 'de/b.mdx']]
  ])('languages by %s are found, and that is said once', async (_, names) => {
    expect(await compile(pages('content/docs', ...names), `content/docs/${names[2]}`)).toMatchObject({
      urls: ['itself', '/de/docs/b'],
      said: [expect.stringContaining('the pages are in en, de')],
      output: expect.stringContaining('Abbildung 2')
    })
  })

  test('a dot in a name is no language', async () => {
    const files = pages('content/docs', 'next.mdx', 'next.js.mdx')
    expect(await compile(files, 'content/docs/next.mdx')).toMatchObject({urls: ['/docs/next.js', 'itself'], said: []})
  })
})

describe('Nextra', () => {
  const compile = (files, page, nextraConfig = '', nextConfig = '') =>
    listed(
      'nextra-order',
      files,
      `import fs from 'node:fs'
      import path from 'node:path'
      import nextra from 'nextra'
      import {compileMdx} from 'nextra/compile'
      import withFigura from 'remark-figura/nextra'
      const {webpack} = withFigura(nextra({${nextraConfig}})({${nextConfig}}), {numbering: 'continuous'})
      const {module} = webpack({watchOptions: {}, resolve: {alias: {}}, module: {rules: []}}, {defaultLoaders: {}})
      const {mdxOptions} = module.rules.at(-1).oneOf[1].use[1].options
      console.log(await compileMdx(fs.readFileSync('${page}', 'utf8'), {mdxOptions, filePath: path.resolve('${page}')}))`
    )

  test("a global meta file, the app's own pages, a base path, and hidden pages", async () => {
    const files = {
      ...pages('src/content', 'index.mdx', 'a.mdx', 'b.mdx', 'secret.mdx', 'z/index.mdx', 'z/1.mdx'),
      ...pages('src/app', '(home)/page.mdx', 'about/page.md', '_private/page.mdx', '[id]/page.mdx'),
      'src/app/order.ts': "export const z = {items: {1: '', index: ''}}",
      'src/app/_meta.global.js': `import {z} from './order'
        export default {docs: {items: {secret: {display: 'hidden'}, z, '--': {type: 'separator'}, b: ''}}, about: ''}`
    }
    expect(await compile(files, 'src/content/a.mdx', "contentDirBasePath: '/docs'")).toMatchObject({
      urls: ['/', '/docs', '/docs/z/1', '/docs/z', '/docs/b', 'itself', '/about', '/docs/secret'],
      said: []
    })
  })

  test('each locale is a book', async () => {
    const files = {
      ...pages('content', 'en/a.mdx', 'en/b.mdx', 'de/a.mdx', 'de/b.mdx'),
      'content/de/_meta.js': "export default {b: 'B', a: 'A'}"
    }
    expect(
      await compile(files, 'content/de/a.mdx', '', "i18n: {locales: ['de', 'en'], defaultLocale: 'en'}")
    ).toMatchObject({
      urls: ['/de/b', 'itself'],
      said: [],
      output: expect.stringContaining('Abbildung 2')
    })
  })

  test('an order that cannot be read is reported once', async () => {
    const files = {
      ...pages('content', 'a.mdx', 'b.mdx'),
      'content/_meta.js': "import {order} from '@/order'\nexport default {...order}"
    }
    expect((await compile(files, 'content/a.mdx')).said).toEqual([
      expect.stringMatching(/content\/_meta.js cannot be read.*`@\/order`/)
    ])
  })
})
