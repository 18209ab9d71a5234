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

/** Visits each node from the top. `change` returns what replaces a node, or nothing to go on into its children. */
export function rewrite(tree: Parent, change: (node: Content, previous?: Content) => Content[] | undefined): void {
  const siblings = tree.children
  let previous: Content | undefined
  tree.children = mapNodes(siblings, (node) => {
    const replacement = change(node, previous)
    if (!replacement && isParent(node)) rewrite(node, change)
    previous = replacement ? (replacement.at(-1) ?? previous) : node
    return replacement ?? node
  })
}
