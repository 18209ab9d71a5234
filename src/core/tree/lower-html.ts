import type {Html} from 'mdast'
import {between} from '../source.js'
import type {Content, RawPiece} from './nodes.js'

/** Raw elements as their tags, with their content between them. */
function flattenHtml(nodes: Content[]): Content[] {
  return nodes.flatMap((node) =>
    node.type === 'figuraRawElement'
      ? [node.open, ...flattenHtml(node.children), ...(node.close ? [node.close] : [])]
      : node
  )
}

function join(pieces: RawPiece[]): Html[] {
  const value = pieces.map((piece) => piece.value).join('')
  const origin = pieces[0]?.origin as Html | undefined
  if (origin?.value === value) return [origin]
  return value.trim() ? [{type: 'html', value, position: between(pieces[0], pieces.at(-1))}] : []
}

/** Undoes `liftHtml` among siblings. An `html` node that nothing has changed comes back as the same object. */
export function lowerHtml(siblings: Content[]): Content[] {
  if (!siblings.some((node) => node.type === 'figuraRawPiece' || node.type === 'figuraRawElement')) return siblings
  const lowered: Content[] = []
  let pieces: RawPiece[] = []
  for (const node of flattenHtml(siblings)) {
    if (node.type !== 'figuraRawPiece' || node.origin !== pieces[0]?.origin) {
      lowered.push(...join(pieces))
      pieces = []
    }
    if (node.type === 'figuraRawPiece') pieces.push(node)
    else lowered.push(node)
  }
  return lowered.concat(join(pieces))
}
