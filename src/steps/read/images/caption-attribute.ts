import type {Source} from '../../../core/source.js'
import {isAuthorText} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'

const opening = /\{caption=(["'“]?)/

/** `![alt{caption=Some text}](x.png)`: an alt as its two parts. */
export function splitCaptionAttribute(
  nodes: Content[],
  source: Source
): {alt: Content[]; caption: Content[]} | undefined {
  const last = nodes.at(-1)
  if (!isAuthorText(last) || !last.value.endsWith('}')) return undefined
  const index = nodes.findIndex((node) => isAuthorText(node) && opening.test(node.value))
  const first = nodes[index]
  const match = isAuthorText(first) && opening.exec(first.value)
  if (!isAuthorText(first) || !match || source.isEscaped(first, match.index)) return undefined
  // A caption may open with a quotation, so quotes go only if they enclose all of it.
  const quotes = match[1] && /["'”]\}$/.test(last.value) ? 1 : 0
  const [start, end] = [match.index + '{caption='.length + quotes, last.value.length - 1 - quotes]
  const caption =
    first === last
      ? [source.slice(first, start, Math.max(start, end))]
      : [source.slice(first, start), ...nodes.slice(index + 1, -1), source.slice(last, 0, end)]
  return {alt: [...nodes.slice(0, index), source.slice(first, 0, match.index)], caption}
}
