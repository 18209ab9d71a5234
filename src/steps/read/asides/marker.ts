import type {Blockquote, Definition, LinkReference, Text} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {near, type Source} from '../../../core/source.js'
import {matchOpening} from '../../../core/spelling.js'
import {nameOf} from '../../../core/tree/authored-element.js'
import {isAuthorText, mergeText, splitLines, trim} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {parseInline} from '../prepare/fragment.js'

/** `[!TYPE: title]- title`, and the rest of its paragraph. */
export interface Marker {
  type: string
  fold?: 'open' | 'closed'
  title: Content[]
  body: Content[]
}

/** Obsidian lets a theme's own words follow the type, after a bar. */
const opening = /^ *\[!([\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*)(?:\|[^\]]*)?(?: ?:|(?=\]))/u

/** `[!NOTE]: Careful` is a link's definition to the parser, and the page's other markers are then links. */
const isMarkerLabel = (node: Content | undefined): node is Definition | LinkReference =>
  (node?.type === 'definition' || (node?.type === 'linkReference' && node.referenceType === 'shortcut')) &&
  matchOpening(opening, `[${node.label}]`) !== undefined

export function opensAside({children: [block]}: Blockquote): boolean {
  const first = block?.type === 'paragraph' ? block.children[0] : block
  return isMarkerLabel(first) || (isAuthorText(first) && matchOpening(opening, first.value) !== undefined)
}

/** The content of a quote's first block, with its marker as text. */
function openingOf({children: [block]}: Blockquote, page: Page): Content[] {
  const [first, ...rest]: Content[] = block?.type === 'paragraph' ? block.children : block ? [block] : []
  if (!isMarkerLabel(first)) return block?.type === 'paragraph' ? block.children : []
  const marker: Text = {type: 'text', value: `[${first.label}]`, position: near(first)}
  if (first.type === 'linkReference') return mergeText([marker, ...rest])
  const typed = page.source.of(first)?.replace(/^[^\]]*\]:/, '') ?? ` ${first.url}`
  const [line = '', ...more] = typed.split(/\r?\n[ \t>]*/)
  const body = more.length > 0 ? parseInline(more.join('\n'), first, page) : []
  return [marker, ...parseInline(line.trim(), first, page), {type: 'break'}, ...body]
}

/** The marker's line, which a `<br>` ends too, and what follows it. */
function splitFirstLine(nodes: Content[], source: Source): [line: Content[], body: Content[]] {
  const [line = [], ...body] = splitLines(nodes, source)
  const end = line.findIndex((node) => nameOf(node) === 'br')
  return end === -1 ? [line, body.flat()] : [line.slice(0, end), [...line.slice(end + 1), ...body.flat()]]
}

/** Splits a line at the `]` that closes the marker. A title may hold brackets of its own. */
function splitAtBracket(line: Content[], source: Source): [Content[], Text, Content[]] | undefined {
  let depth = 0
  for (const [index, node] of line.entries()) {
    if (node.type !== 'text') continue
    for (const bracket of node.value.matchAll(/[[\]]/g)) {
      depth += bracket[0] === '[' ? 1 : -1
      if (depth > 0) continue
      const inside = [...line.slice(0, index), source.slice(node, 0, bracket.index)]
      return [inside, source.slice(node, bracket.index + 1), line.slice(index + 1)]
    }
  }
  return undefined
}

export function readMarker(quote: Blockquote, page: Page): Marker | undefined {
  if (!opensAside(quote)) return undefined
  const {source} = page
  const [line, body] = splitFirstLine(openingOf(quote, page), source)
  const [[start, ...inside] = [], next, rest = []] = splitAtBracket(line, source) ?? []
  if (!isAuthorText(start) || !next) return undefined
  const {match, end = 0} = matchOpening(opening, `${start.value}]`) ?? {}
  const type = match?.[1]
  if (type === undefined) return undefined
  // `[!TIP]-5 degrees` has a title that starts with a sign, and does not fold.
  const after = matchOpening(/^([+-](?=[\s:]|$))?(?: ?:(?![-()]|\w+:))?/, next.value)
  const sign = after?.match[1]
  const titles = [
    [source.slice(start, end), ...inside],
    [source.slice(next, after?.end ?? 0), ...rest]
  ].map((nodes) => trim(nodes, source))
  const [first = [], second = []] = titles
  return {
    type: type.toLowerCase(),
    fold: sign ? (sign === '+' ? 'open' : 'closed') : undefined,
    title: first.length > 0 && second.length > 0 ? [...first, {type: 'text', value: ' '}, ...second] : titles.flat(),
    body: mergeText(body)
  }
}
