// A page's tree as HTML elements, with nothing left out.
import type {ElementContent, Root as Html, Nodes} from 'hast'
import {raw} from 'hast-util-raw'
import type {Root} from 'mdast'
import {toHast} from 'mdast-util-to-hast'
import {EXIT, SKIP, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import type {ResolvedOptions} from '../../../core/options/types.js'
import {directiveHandlers} from './directives.js'
import {mdxHandlers} from './mdx.js'

function hasRaw(node: Nodes): boolean {
  let found = false
  visit(node, 'raw', () => {
    found = true
    return EXIT
  })
  return found
}

const longTable = 1000

/** The rows of a long table sit it out, since parsing would hold two more copies of them. */
function parseRaw(content: Html, file: VFile): Html {
  const held: ElementContent[][] = []
  visit(content, 'element', (body) => {
    if (body.tagName !== 'tbody' || body.children.length < longTable || hasRaw(body)) return undefined
    body.properties.dataFiguraHeld = held.push(body.children.splice(0)) - 1
    return SKIP
  })
  const parsed = raw(content, {file}) as Html
  if (held.length === 0) return parsed
  visit(parsed, 'element', (body) => {
    const {dataFiguraHeld, ...properties} = body.properties
    if (dataFiguraHeld === undefined) return undefined
    Object.assign(body, {properties, children: held[Number(dataFiguraHeld)] ?? body.children})
    return SKIP
  })
  return parsed
}

export function toContent(tree: Root, file: VFile, asides: ResolvedOptions['asides']): Html {
  const handlers = {...directiveHandlers(String(file), asides), ...mdxHandlers(tree, file)}
  const content = toHast(tree, {allowDangerousHtml: true, handlers}) as Html
  // Parsing the tree again is slow where it has formulas, and is needed only to find the URLs in raw HTML.
  return hasRaw(content) ? parseRaw(content, file) : content
}
