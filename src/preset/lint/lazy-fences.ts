// A `:::` right below a list or a quote is parsed as more of its last paragraph, and is known for a fence by its
// margin. remark-stringify would indent it, so the margin is carried through as a note and put back at the end.
import type {Parents, Text} from 'mdast'
import type {Source} from '../../core/source.js'

const fenceLine = /(?<=\n):::/g

/** The margins of a text's fence lines that stand to the left of their paragraph, as notes in its `written` form. */
export function noteMargins(node: Text, parent: Parents | undefined, written: string, source: Source): string {
  const column = parent?.position?.start.column ?? 1
  if (column === 1 || !written.includes('\n:::')) return written
  const margins = Array.from(node.value.matchAll(fenceLine), ({index}) => {
    const offset = source.offsetOf(node, index)
    if (offset === undefined || source.text[offset] !== ':') return []
    const margin = source.text.slice(offset - source.pointAt(offset).column + 1, offset)
    return [margin.length < column - 1 ? `\0${margin}\0` : '']
  }).flat()
  let next = 0
  return written.replace(fenceLine, (fence) => (margins[next++] ?? '') + fence)
}

export const restoreMargins = (page: string): string => page.replace(/^[^\0\n]*\0([^\0\n]*)\0/gm, '$1')
