// The set-up of each host, as the manual gives it.
import type {Options} from 'remark-figura'

export interface Host {
  file: string
  code: (options: Options) => string
  /** What else the host needs. */
  note: string
}

/** JSON as JavaScript is written. The options hold only plain words. */
const literal = (options: Options): string =>
  JSON.stringify(options, undefined, 2)
    .replace(/"(\w+)":/g, '$1:')
    .replaceAll('"', "'")

const module = (imports: string[], rest: string) => (options: Options) =>
  [imports.join('\n'), `const options = ${literal(options)}`, rest].filter(Boolean).join('\n\n')

const styles = 'Load `remark-figura/styles.css`'
const inReact = `${styles}, and render \`<FiguraScript />\` from \`remark-figura/components/script\` in the layout.`
const directives = '`:::figure` needs remark-directive.'

export const hosts: Record<string, Host> = {
  Docusaurus: {
    file: 'docusaurus.config.js',
    code: module([], `export default {\n  themes: [['remark-figura/docusaurus', options]]\n}`),
    note: 'The theme loads the styles and the browser script.'
  },
  Astro: {
    file: 'astro.config.mjs',
    code: module(
      ["import {defineConfig} from 'astro/config'", "import figura from 'remark-figura/astro'"],
      'export default defineConfig({\n  integrations: [figura(options)]\n})'
    ),
    note: 'The integration loads the styles and the browser script.'
  },
  Starlight: {
    file: 'astro.config.mjs',
    code: module(
      [
        "import starlight from '@astrojs/starlight'",
        "import {defineConfig} from 'astro/config'",
        "import figura from 'remark-figura/starlight'"
      ],
      "export default defineConfig({\n  integrations: [\n    starlight({title: 'Docs', plugins: [figura(options)]})\n  ]\n})"
    ),
    note: 'The plugin loads the styles and the browser script.'
  },
  'Next.js': {
    file: 'next.config.mjs',
    code: module(
      ["import createMDX from '@next/mdx'"],
      `const withMDX = createMDX({
  options: {
    remarkPlugins: ['remark-gfm', ['remark-figura', options]]
  }
})

export default withMDX({pageExtensions: ['js', 'jsx', 'ts', 'tsx', 'mdx']})`
    ),
    note: `${inReact} ${directives}`
  },
  Fumadocs: {
    file: 'source.config.ts',
    code: (options) =>
      `import {defineConfig} from 'fumadocs-mdx/config'
import figura from 'remark-figura/fumadocs'

export default defineConfig({
  mdxOptions: figura(${literal(options).replaceAll('\n', '\n  ')})
})`,
    note: inReact
  },
  Nextra: {
    file: 'next.config.mjs',
    code: module(
      ["import nextra from 'nextra'", "import withFigura from 'remark-figura/nextra'"],
      'const withNextra = nextra({})\n\nexport default withFigura(withNextra({}), options)'
    ),
    note: `${inReact} Build with webpack.`
  },
  unified: {
    file: 'processor.mjs',
    code: module(
      [
        "import rehypeStringify from 'rehype-stringify'",
        "import figura from 'remark-figura'",
        "import remarkFrontmatter from 'remark-frontmatter'",
        "import remarkGfm from 'remark-gfm'",
        "import remarkParse from 'remark-parse'",
        "import remarkRehype from 'remark-rehype'",
        "import {unified} from 'unified'"
      ],
      `export const processor = unified()
  .use([remarkParse, remarkFrontmatter, remarkGfm])
  .use(figura, options)
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeStringify, {allowDangerousHtml: true})`
    ),
    note: `For Markdown that you trust. ${styles}, and call \`enhance\` from \`remark-figura/client\`. ${directives}`
  },
  'Command line': {
    file: 'figura.json',
    code: (options) => JSON.stringify(options, undefined, 2),
    note: 'Run `npx figura build chapter.md --out site --config figura.json`.'
  }
}
