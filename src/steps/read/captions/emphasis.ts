import type {Page} from '../../../core/page/page.js'
import {endsLine, isSpace} from '../../../core/tree/inline.js'
import type {Caption, Content} from '../../../core/tree/nodes.js'
import {inlineCaption} from '../figure.js'
import {takeLabel} from '../label.js'
import type {CaptionForm} from './form.js'

function read(nodes: Content[], page: Page): Caption | undefined {
  const [first, ...rest] = nodes.filter((node) => !isSpace(node))
  if (first?.type !== 'emphasis' || takeLabel(rest, page).nodes.length > 0) return undefined
  return inlineCaption([...first.children, ...rest], page)
}

/** A wholly italic paragraph or line under images. A tag may follow it. */
export const emphasis: CaptionForm = {
  opens: (block) => block.type === 'paragraph' && block.children[0]?.type === 'emphasis',
  read: (block, {shape}, page) =>
    shape === 'images' && block.type === 'paragraph' ? read(block.children, page) : undefined,
  readInline({nodes, start, end, opens}, page) {
    const next = nodes[start]
    return next && (opens || endsLine(next)) && end - start < 6 ? read(nodes.slice(start, end), page) : undefined
  }
}
