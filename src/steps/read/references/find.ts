import type {Link, Text} from 'mdast'
import {type Prefixes, tagSource} from '../../../core/options/prefixes.js'
import type {Page} from '../../../core/page/page.js'
import {isAuthorText} from '../../../core/tree/inline.js'
import type {Content, CrossReference, RawPiece} from '../../../core/tree/nodes.js'
import {Scanner} from './scan.js'

const scanners = new WeakMap<Prefixes, Scanner>()

function inText(node: Text | RawPiece, page: Page): Content[] | undefined {
  const {prefixes, source} = page
  if (!prefixes.hint.test(node.value)) return undefined
  const scanner = scanners.get(prefixes) ?? new Scanner(prefixes)
  scanners.set(prefixes, scanner)
  const found = scanner.scan(node.value, (index) => node.type === 'text' && source.isEscaped(node, index))
  if (found.length === 0) return undefined
  const origin = node.type === 'text' ? undefined : node.origin
  const nodes: Content[] = []
  let cursor = 0
  const keep = (end: number): void => {
    if (end > cursor)
      nodes.push({...node, value: node.value.slice(cursor, end), position: source.span(node, cursor, end)})
  }
  for (const {start, request} of found) {
    keep(start)
    cursor = start + request.typed.length
    nodes.push({type: 'figuraReference', request, origin, children: [], position: source.span(node, start, cursor)})
  }
  keep(node.value.length)
  return nodes
}

function decode(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}

const holdsTag = new RegExp(`^${tagSource}`, 'u')

/** `[the map](fig:a)` and `[](#fig-a)`. */
function fromLink({url, children, position}: Link, page: Page): CrossReference | undefined {
  const {prefixes} = page
  const isAnchor = url.startsWith('#') && children.length === 0
  const item = isAnchor ? prefixes.split(decode(url.slice(1))) : prefixes.split(url, prefixes.bare)
  if (!item || !holdsTag.test(decode(item.tag))) return undefined
  const [only] = children
  const isAutolink = children.length === 1 && only?.type === 'text' && only.value === url
  const request = {typed: `[](${url})`, items: [{kind: item.kind, tag: decode(item.tag)}], url}
  return {type: 'figuraReference', request, children: isAutolink ? [] : children, position}
}

/** The link shows its own address, so its text is a URL and not prose. */
function showsUrl({url, children: [first]}: Link): boolean {
  return first?.type === 'text' && url.endsWith(first.value) && first.value.includes('.')
}

/** What replaces a node that holds references, or nothing if it is neither text nor such a link. */
export function findReferences(node: Content, page: Page): Content[] | undefined {
  if (isAuthorText(node) || (node.type === 'figuraRawPiece' && node.role === 'text')) return inText(node, page)
  if (node.type !== 'link') return undefined
  const reference = page.prefixes.hint.test(node.url) && fromLink(node, page)
  return reference ? [reference] : showsUrl(node) ? [node] : undefined
}
