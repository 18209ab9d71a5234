import type {Page} from '../../../core/page/page.js'
import {matchOpening} from '../../../core/spelling.js'
import {after, isSpace, trimStart} from '../../../core/tree/inline.js'
import type {Caption, Content} from '../../../core/tree/nodes.js'
import {inlineCaption} from '../figure.js'
import {opensWith} from '../opening.js'
import type {CaptionForm} from './form.js'

export const keywordMarker = /^\s*caption ?:/i

function read(nodes: Content[], page: Page): Caption | undefined {
  const rest = after(keywordMarker, nodes, page.source)
  return rest?.length ? inlineCaption(rest, page) : undefined
}

/** `Caption: …` on an image's line, on the next, or as the next paragraph. */
export const keyword: CaptionForm = {
  opens: opensWith(keywordMarker),
  read: (block, {shape}, page) =>
    shape === 'images' && block.type === 'paragraph' ? read(block.children, page) : undefined,
  readInline({nodes, start, end}, page) {
    const first = nodes.slice(start, start + 3).find((node) => !isSpace(node))
    if (first?.type !== 'text' || !matchOpening(keywordMarker, first.value)) return undefined
    return read(trimStart(nodes.slice(start, end), page.source), page)
  }
}
