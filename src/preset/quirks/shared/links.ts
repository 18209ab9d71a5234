import type {Parent, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import {hasAttribute, isAuthoredElement, nameOf} from '../../../core/tree/authored-element.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {rewrite} from '../../../core/tree/rewrite.js'

/** The card of Fumadocs and Nextra, which is one link as a whole. */
export const isLinkedCard = (node: Content): boolean =>
  isAuthoredElement(node) && /(?:^|\.)Card$/.test(nameOf(node)) && hasAttribute(node, 'href')

/**
 * Runs a pass, and leaves only the words of the links that it adds inside what the host will make a link of. A browser
 * takes a link in a link apart, and React then fails to hydrate the page.
 */
export function withoutNestedLinks(tree: Root, becomesLink: (node: Content) => boolean, run: () => void): void {
  const hosts: Parent[] = []
  const authored = new Set<unknown>()
  visit(tree, (node) => {
    if (node.type === 'link') authored.add(node)
    else if (node.type !== 'root' && isParent(node) && becomesLink(node)) hosts.push(node)
  })
  run()
  const isOurs = (node: Content): boolean =>
    node.type === 'link' ? !authored.has(node) : nameOf(node) === 'Figura.Reference'
  for (const host of hosts) rewrite(host, (node) => (isOurs(node) && isParent(node) ? node.children : undefined))
}
