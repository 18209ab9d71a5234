import type {Root} from 'mdast'
import {isSpace} from '../../core/tree/inline.js'
import type {Content} from '../../core/tree/nodes.js'
import {rewrite} from '../../core/tree/rewrite.js'

const isJsx = (node: Content): boolean => node.type === 'mdxJsxTextElement' || node.type === 'mdxTextExpression'

/** MDX's compiler takes the paragraph from around JSX before any plugin runs. The index must see what a page sees. */
export function unravel(tree: Root): void {
  const change = (node: Content): Content[] | undefined => {
    const kept =
      node.type === 'paragraph' ? node.children.filter((child) => child.type !== 'text' || !isSpace(child)) : []
    if (kept.length === 0 || !kept.every(isJsx)) return undefined
    const holder = {type: 'root', children: kept}
    rewrite(holder, change)
    return holder.children.map((child) => ({...child, type: child.type.replace('Text', 'Flow')}) as Content)
  }
  rewrite(tree, change)
}
