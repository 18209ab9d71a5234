// The ways to say where the bibliography stands.
import type {Page} from '../../../core/page/page.js'
import {getAttribute, nameOf} from '../../../core/tree/authored-element.js'
import {isAuthorText, isSpace} from '../../../core/tree/inline.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'

interface ListRequest {
  scope: string
  /** What the author wrote inside it, which comes before the entries. */
  content: Content[]
}

const marker = /^::bibliography(?:\{\s*(?:scope=["'“]?([\w-]*)["'”]?\s*)?\})?$/

export function listRequestOf(block: Content, {source}: Page): ListRequest | undefined {
  if (block.type === 'leafDirective')
    return block.name === 'bibliography' && block.children.length === 0
      ? {scope: block.attributes?.scope ?? 'page', content: []}
      : undefined
  if (block.type === 'paragraph') {
    const [only, other] = block.children
    const match = isAuthorText(only) && !other ? marker.exec(only.value.trim()) : undefined
    return match && !source.of(block)?.startsWith('\\') ? {scope: match[1] ?? 'page', content: []} : undefined
  }
  const isDiv =
    (block.type === 'figuraDiv' && block.id === 'refs') ||
    ((block.type === 'figuraRawElement' || block.type === 'mdxJsxFlowElement') &&
      nameOf(block) === 'div' &&
      getAttribute(block, 'id') === 'refs')
  return isDiv && isParent(block)
    ? {scope: 'page', content: block.children.filter((node) => !isSpace(node))}
    : undefined
}
