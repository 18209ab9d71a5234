import type {Definition, Paragraph, Parents, Root} from 'mdast'
import type {Content} from '../../core/tree/nodes.js'

export interface Blocks {
  /** In source order. One that opens a list item is left out: a list of downloads is no list of tables. */
  paragraphs: {paragraph: Paragraph; parent: Parents}[]
  definitions: Map<string, Definition>
}

/** Without recursion, since it runs before the preset has cut nesting down to its limit. */
export function collectBlocks(tree: Root): Blocks {
  const blocks: Blocks = {paragraphs: [], definitions: new Map()}
  const stack: [Content, Parents][] = []
  const enter = (parent: Parents): void => {
    for (const child of [...parent.children].reverse()) stack.push([child, parent])
  }
  enter(tree)
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, parent] = next
    if (node.type === 'paragraph') {
      if (parent.type !== 'listItem' || parent.children[0] !== node) blocks.paragraphs.push({paragraph: node, parent})
    } else if (node.type === 'definition') {
      if (!blocks.definitions.has(node.identifier)) blocks.definitions.set(node.identifier, node)
    } else if ('children' in node && node.type !== 'table') {
      enter(node)
    }
  }
  return blocks
}
