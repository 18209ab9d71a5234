// One quick look at a page, so that one which cites nothing pays for nothing else.
import type {Root} from 'mdast'
import {type Content, isParent} from '../../../core/tree/nodes.js'

const hint = /@|\\[A-Za-z]*[Cc]ite|::bibliography|#refs\b|\bid=["']?refs\b/

function textsOf(node: Content): unknown[] {
  if (node.type === 'image' || node.type === 'imageReference') return [node.alt, 'title' in node && node.title]
  if (node.type === 'code') return [node.meta]
  if (node.type === 'leafDirective') return [`::${node.name}`]
  if (node.type === 'figuraShield') return [node.typed]
  if (node.type === 'html') return [node.value]
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return []
  // An image's alt may be a caption. Docusaurus has made JSX of images by now.
  return node.attributes.map((each) =>
    'name' in each && typeof each.value === 'string' ? `${each.name}=${each.value}` : ''
  )
}

/** The texts on a page that may hold a citation, or ask for the list. */
export function hintsIn(tree: Root): string[] {
  const found: string[] = []
  const pending: Content[] = [...tree.children]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'text') {
      if (hint.test(node.value)) found.push(node.value)
      continue
    }
    for (const text of textsOf(node)) if (typeof text === 'string' && hint.test(text)) found.push(text)
    if (isParent(node)) for (const child of node.children) pending.push(child)
  }
  return found
}
