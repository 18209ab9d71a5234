import type {Blockquote, Text} from 'mdast'
import type {Source} from '../../../core/source.js'
import {isAuthorText, mergeText, splitLines, trim} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'

/** `[!TYPE: title]- title`, and the rest of its paragraph. */
export interface Marker {
  type: string
  fold?: 'open' | 'closed'
  title: Content[]
  body: Content[]
}

const opening = /^\[!([\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*)(?=[:\]])/u

function openingText(quote: Blockquote): Text | undefined {
  const [paragraph] = quote.children
  const first = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined
  return isAuthorText(first) && opening.test(first.value) ? first : undefined
}

export const opensAside = (quote: Blockquote): boolean => openingText(quote) !== undefined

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

export function readMarker(quote: Blockquote, source: Source): Marker | undefined {
  const [paragraph] = quote.children
  const type = opening.exec(openingText(quote)?.value ?? '')?.[1]
  if (type === undefined || paragraph?.type !== 'paragraph') return undefined
  const [line = [], ...body] = splitLines(paragraph.children, source)
  const [[start, ...inside] = [], next, rest = []] = splitAtBracket(line, source) ?? []
  if (!isAuthorText(start) || !next) return undefined
  // `[!TIP]-5 degrees` has a title that starts with a sign, and does not fold.
  const sign = /^[+-](?=\s|$)/.exec(next.value)?.[0]
  const titles = [
    [source.slice(start, Math.min(start.value.length, `[!${type}:`.length)), ...inside],
    [source.slice(next, sign ? 1 : 0), ...rest]
  ].map((nodes) => trim(nodes, source))
  const [first = [], second = []] = titles
  return {
    type: type.toLowerCase(),
    fold: sign ? (sign === '+' ? 'open' : 'closed') : undefined,
    title: first.length > 0 && second.length > 0 ? [...first, {type: 'text', value: ' '}, ...second] : titles.flat(),
    body: mergeText(body.flat())
  }
}
