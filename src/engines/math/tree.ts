/** A node of KaTeX's tree: one of its HTML, SVG and MathML classes, which share no type. */
export interface KatexNode {
  /** The name of a MathML element. */
  type?: string
  text?: string
  italic?: number
  height?: number
  depth?: number
  classes?: string[]
  style?: Record<string, string | undefined>
  attributes?: Record<string, string>
  children?: KatexNode[]
  toMarkup(): string
}

/** The first node that passes a test, in document order. */
export function findNode(node: KatexNode, test: (node: KatexNode) => boolean): KatexNode | undefined {
  if (test(node)) return node
  for (const child of node.children ?? []) {
    const found = findNode(child, test)
    if (found) return found
  }
  return undefined
}
