// Joins the parts in styles/, so that a page can link the result and a bundler has only KaTeX left to resolve.
import fs from 'node:fs'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'

export async function buildStyles(outdir = 'dist/styles') {
  await build({
    absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
    entryPoints: ['styles/index.css', 'styles/core.css', 'styles/docusaurus.css', 'styles/starlight.css'],
    outdir,
    bundle: true,
    external: ['katex/*']
  })
  // TypeScript rejects `import 'remark-figura/styles'` unless it has types.
  for (const extension of ['ts', 'cts']) fs.writeFileSync(`${outdir}/index.d.${extension}`, 'export {}\n')
}
