import type {Parents} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {Shield} from '../../core/tree/nodes.js'

const asFlow: Handle = (node: Parents, _, state, info) => {
  const children = node.children.filter((child) => child.type !== 'figuraLineEnd')
  return state.containerFlow({type: 'root', children}, info)
}

const element: Handle = (node: Parents, parent, state, info) =>
  node.children.some((child) => child.type === 'figuraLineEnd')
    ? asFlow(node, parent, state, info)
    : state.containerPhrasing(node as Parameters<typeof state.containerPhrasing>[0], info)

/** Lets a pipeline that ends in remark-stringify write our elements' content. The root may hold a bare image. */
export const elementsToMarkdown: Options = {
  handlers: {figuraElement: element, figuraLineEnd: () => '', figuraShield: (node: Shield) => node.typed, root: asFlow}
}
