import type {Parent} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {between, type Position} from '../../../core/source.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'

/** How many levels of quotes, lists, elements and inline markup are read. It bounds every later step's recursion. */
export const deepestNesting = 100

/** Without recursion, for a tree whose source is not at hand. */
function valuesOf(nodes: Content[]): string {
  const values: string[] = []
  const pending = [...nodes]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isParent(node)) for (const child of node.children) pending.push(child)
    else if ('value' in node) values.push(node.value)
  }
  return values.reverse().join('')
}

/** Replaces the content of a node at the limit with its text as typed. */
export function flattenDeep(parent: Parent, page: Page): void {
  if (!parent.children.some(isParent)) return
  const position = between(parent.children[0], parent.children.at(-1))
  const value = page.source.of({position}) ?? valuesOf(parent.children)
  parent.children = [{type: 'text', value, position, data: {figuraVerbatim: true}}]
  reportTooDeep(position, page)
}

export function reportTooDeep(position: Position | undefined, page: Page): void {
  const reason = `This is nested more than ${deepestNesting} levels deep, so it is shown as typed. Take some levels out.`
  page.report('nesting-too-deep', reason, position)
}
