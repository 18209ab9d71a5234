import fs from 'node:fs'
import path from 'node:path'
import type {Config} from '../config.js'
import type {Output} from '../output/index.js'
import {assetFolder} from '../output/ownership.js'
import {pageAsset} from '../own-files.js'

/** The names of what each page links to. */
export interface Assets {
  css: string[]
  js: string[]
}

/** From the copy of KaTeX that typesets the pages. Every browser that our styles suit reads WOFF2. */
function katexStyles(output: Output): string {
  const sheet = require.resolve('katex/dist/katex.min.css')
  const css = fs.readFileSync(sheet, 'utf8').replace(/,url\([^)]+\) format\("(?:woff|truetype)"\)/g, '')
  for (const [, font = ''] of css.matchAll(/url\(([^)]+)\)/g)) {
    output.add(`${assetFolder}/${font}`, fs.readFileSync(path.join(sheet, '..', font)))
  }
  output.add(`${assetFolder}/fonts/LICENSE.txt`, fs.readFileSync(path.join(sheet, '../../LICENSE')))
  return css
}

export function addAssets(output: Output, {options, client}: Config): Assets {
  const [css, js] = [`${assetFolder}/figura.css`, `${assetFolder}/figura.js`]
  output.add(css, (options.math === false ? '' : katexStyles(output)) + pageAsset('page.css'))
  if (!client) return {css: [css], js: []}
  // A classic script, because browsers load no modules from `file:`.
  output.add(js, `(() => {\n${pageAsset('client.js')}figura.enhance(${JSON.stringify(client)})\n})()\n`)
  return {css: [css], js: [js]}
}
