// What `figura build` puts beside its pages. The bin itself is one of the CommonJS bundles.
import fs from 'node:fs'
import {build} from 'esbuild'

const outdir = 'dist/adapters/cli'

export async function buildPageAssets() {
  // tsc's modules for the command line import packages that only the bundle has.
  fs.rmSync(outdir, {recursive: true})
  await build({
    stdin: {
      contents: '@import "./src/adapters/cli/html/page.css"; @import "./styles/core.css";',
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
