// Astro 7.0 to 7.2.3 have Sätteri 0.9. It has no `before` hook and no custom nodes, and counts offsets in code points.
import type {Nodes, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {PluginContext} from './types.js'

/** A page that has anything for us has one of these. */
const blocks = [
  ...['paragraph', 'heading', 'table', 'code', 'html', 'thematicBreak', 'containerDirective', 'leafDirective'],
  ...['mdxJsxFlowElement', 'mdxFlowExpression', 'mdxjsEsm']
]

/** Visitors that stand in for `before`. They call `onPage` for every block. */
export function blockVisitors(onPage: (findRoot: () => Root, context: PluginContext) => void): object {
  function rootOf(node: Nodes, context: PluginContext): Root {
    if (!context.parent) {
      throw new Error(
        "remark-figura: Astro 6's Sätteri cannot hand a plugin the whole page. Take `markdown.processor` out of the config, or move to Astro 7."
      )
    }
    const parent = context.parent(node)
    return parent ? rootOf(parent, context) : (node as Root)
  }
  const visitor = (node: Nodes, context: PluginContext): void => onPage(() => rootOf(node, context), context)
  return Object.fromEntries(blocks.map((type) => [type, visitor]))
}

/** Returns a function that turns an offset in code points into one in `text`. */
export function fromCodePoints(text: string): (offset: number) => number {
  if (!/[\uD800-\uDBFF]/.test(text)) return (offset) => offset
  const offsets = [0]
  for (const character of text) offsets.push((offsets.at(-1) ?? 0) + character.length)
  return (offset) => offsets[offset] ?? text.length
}

/** Ours are text or elements. Emphasis serves for an element: it adds nothing, and `hName` replaces its tag. */
export function withoutCustomNodes(tree: Root): void {
  visit(tree, (node) => {
    if (node.type.startsWith('figura')) Object.assign(node, {type: 'value' in node ? 'text' : 'emphasis'})
  })
}
