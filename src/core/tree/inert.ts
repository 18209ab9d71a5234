import {mergeText} from './inline.js'
import {type Content, isParent} from './nodes.js'

const inertTypes = new Set([
  ...['text', 'emphasis', 'strong', 'delete', 'inlineCode', 'link', 'linkReference', 'footnoteReference', 'break'],
  ...['inlineMath', 'math', 'unclosedMath', 'figuraShield']
])

/** Inline markup that runs no code. Text from an attribute may become this, but never HTML, JSX or a directive. */
const isInert = (node: Content): boolean => inertTypes.has(node.type)

/** Inline content with what is not inert as the text that was `typed` for it. */
export function withoutCode(nodes: Content[], typed: (node: Content) => string): Content[] {
  return mergeText(
    nodes.map((node): Content => {
      if (!isInert(node)) return {type: 'text', value: typed(node), position: node.position}
      return isParent(node) ? ({...node, children: withoutCode(node.children, typed)} as Content) : node
    })
  )
}
