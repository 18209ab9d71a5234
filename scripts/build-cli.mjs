// What `figura build` puts beside its pages, and its highlighter. The bin itself is one of the CommonJS bundles.
import fs from 'node:fs'
import {build} from 'esbuild'
import {writeLicences} from './licences.mjs'

const outdir = 'dist/adapters/cli'

/** What courses, papers and manuals show most. All of highlight.js would add a megabyte to every install. */
const languages =
  `bash c cpp csharp css diff dockerfile fortran go haskell ini java javascript json julia kotlin latex lua
  makefile markdown matlab php powershell python r ruby rust scala shell sql swift typescript xml yaml`.split(/\s+/)

const aliases = {markdown: ['mdx', 'qmd', 'rmd'], matlab: ['octave'], python: ['python3'], xml: ['vue', 'svelte']}

async function buildHighlighter() {
  const contents = [
    "import {createLowlight} from 'lowlight'",
    ...languages.map((name) => `import ${name} from 'highlight.js/lib/languages/${name}'`),
    `export const lowlight = createLowlight({${languages}})`,
    `lowlight.registerAlias(${JSON.stringify(aliases)})`
  ].join('\n')
  const {metafile} = await build({
    // From lowlight's folder, so that the grammars are those of its own highlight.js.
    stdin: {contents, resolveDir: 'node_modules/lowlight'},
    outfile: `${outdir}/lowlight.cjs`,
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node18',
    metafile: true
  })
  writeLicences(metafile, `${outdir}/LICENSES.txt`)
}

export async function buildPageAssets() {
  // tsc's modules for the command line import packages that only the bundle has.
  fs.rmSync(outdir, {recursive: true, force: true})
  await buildHighlighter()
  await build({
    stdin: {
      contents:
        '@import "./src/adapters/cli/html/page.css"; @import "./src/adapters/cli/html/highlight.css"; @import "./styles/core.css";',
      loader: 'css',
      resolveDir: '.'
    },
    outfile: `${outdir}/page.css`,
    bundle: true,
    minify: true
  })
  await build({
    entryPoints: ['src/client/index.ts'],
    outfile: `${outdir}/client.js`,
    bundle: true,
    minify: true,
    format: 'iife',
    globalName: 'figura',
    target: 'es2022'
  })
}
