import type {Parent} from 'mdast'
import {type Content, isParent} from './nodes.js'

/** As `flatMap`, but several times faster where little changes: the same array comes back if nothing does. */
export function mapNodes(nodes: Content[], change: (node: Content, index: number) => Content | Content[]): Content[] {
  let changed: Content[] | undefined
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Content
    const result = change(node, index)
    if (result !== node) changed ??= nodes.slice(0, index)
    if (!Array.isArray(result)) changed?.push(result)
    else for (const each of result) changed?.push(each)
  }
  return changed ?? nodes
}

/**
 * Visits each node from the top. `change` returns what replaces a node, or nothing to go on into its children. It also
 * gets the node that is read before this one, in the same run of text.
 */
export function rewrite(
  tree: Parent,
  change: (node: Content, previous?: Content) => Content[] | undefined,
  before?: Content
): void {
  let previous = before
  tree.children = mapNodes(tree.children, (node) => {
    const replacement = change(node, previous)
    const continues = node.type === 'strong' || node.type === 'emphasis'
    if (!replacement && isParent(node)) rewrite(node, change, continues ? previous : undefined)
    previous = replacement ? (replacement.at(-1) ?? previous) : node
    return replacement ?? node
  })
}
