// A page's tree as HTML elements, with nothing left out.
import type {Root as Html} from 'hast'
import {raw} from 'hast-util-raw'
import type {Root} from 'mdast'
import {toHast} from 'mdast-util-to-hast'
import {EXIT, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import type {ResolvedOptions} from '../../../core/options/types.js'
import {directiveHandlers} from './directives.js'
import {mdxHandlers} from './mdx.js'

export function toContent(tree: Root, file: VFile, asides: ResolvedOptions['asides']): Html {
  const handlers = {...directiveHandlers(String(file), asides), ...mdxHandlers(tree, file)}
  const content = toHast(tree, {allowDangerousHtml: true, handlers}) as Html
  // Parsing the tree again is slow where it has formulas, and is needed only to find the URLs in raw HTML.
  let hasRaw = false
  visit(content, 'raw', () => {
    hasRaw = true
    return EXIT
  })
  return hasRaw ? (raw(content, {file}) as Html) : content
}
