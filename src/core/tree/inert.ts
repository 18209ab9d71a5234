import {type Content, isParent} from './nodes.js'

const inertTypes = new Set([
  ...['text', 'emphasis', 'strong', 'delete', 'inlineCode', 'link', 'linkReference', 'footnoteReference', 'break'],
  ...['inlineMath', 'math', 'unclosedMath', 'figuraShield']
])

/** Inline markup that runs no code. Text from an attribute may become this, but never HTML, JSX or a directive. */
export const isInert = (node: Content): boolean => inertTypes.has(node.type)

export const isWhollyInert = (node: Content): boolean =>
  isInert(node) && (!isParent(node) || node.children.every(isWhollyInert))
