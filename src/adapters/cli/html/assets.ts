import fs from 'node:fs'
import path from 'node:path'
import type {Config} from '../config.js'
import {pageAsset} from '../own-files.js'
import type {Output} from './output.js'

/** The folder in the built site for all that is not the author's own. */
export const assetFolder = 'figura-assets'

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
    output.write(`${assetFolder}/${font}`, fs.readFileSync(path.join(sheet, '..', font)))
  }
  output.write(`${assetFolder}/fonts/LICENSE.txt`, fs.readFileSync(path.join(sheet, '../../LICENSE')))
  return css
}

export function writeAssets(output: Output, {options, client}: Config): Assets {
  const [css, js] = [`${assetFolder}/figura.css`, `${assetFolder}/figura.js`]
  output.write(css, (options.math === false ? '' : katexStyles(output)) + pageAsset('page.css'))
  if (!client) return {css: [css], js: []}
  // A classic script, because browsers load no modules from `file:`.
  output.write(js, `(() => {\n${pageAsset('client.js')}figura.enhance(${JSON.stringify(client)})\n})()\n`)
  return {css: [css], js: [js]}
}
