import type {Element, Nodes} from 'hast'

export const isElement = (node: Nodes, tagName: string): node is Element =>
  node.type === 'element' && node.tagName === tagName

export function hasClass(node: Nodes, name: string): boolean {
  const className = node.type === 'element' ? node.properties.className : undefined
  return Array.isArray(className) && className.includes(name)
}
