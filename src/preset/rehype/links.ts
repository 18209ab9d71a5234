import type {Element, Nodes, Root} from 'hast'
import {hasClass, isElement} from './elements.js'

interface Link {
  element: Element
  /** Empty for a link within the page. */
  page: string
  fragment: string
}

function leadsToId(link: Element): boolean {
  const isFootnote = 'dataFootnoteRef' in link.properties || 'dataFootnoteBackref' in link.properties
  return isFootnote || hasClass(link, 'figure-ref') || hasClass(link, 'heading-link')
}

function collect(node: Nodes, inList: boolean, ids: Set<string>, links: Link[]): void {
  if (node.type === 'element' && node.properties.id) ids.add(String(node.properties.id))
  if (isElement(node, 'a') && (inList || leadsToId(node))) {
    const [, page, fragment] = /^([^#]*)#(.+)$/.exec(String(node.properties.href)) ?? []
    if (page !== undefined && fragment) links.push({element: node, page, fragment})
  }
  const list = inList || hasClass(node, 'figure-list')
  if ('children' in node) for (const child of node.children) collect(child, list, ids, links)
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

const longestPrefix = 64

/** The prefix that leads the most lost links to an id, and the shortest of those. */
function findPrefix(ids: Set<string>, lost: Set<string>): string | undefined {
  const votes = new Map<string, number>()
  for (const id of ids) {
    for (let length = 1; length < id.length && length <= longestPrefix; length++) {
      if (lost.has(id.slice(length))) votes.set(id.slice(0, length), (votes.get(id.slice(0, length)) ?? 0) + 1)
    }
  }
  return [...votes].sort(([a, forA], [b, forB]) => forB - forA || a.length - b.length)[0]?.[0]
}

/** A sanitiser puts a prefix before each id, and leaves the links to them as they were. */
export function mendLinks(tree: Root): void {
  const ids = new Set<string>()
  const links: Link[] = []
  collect(tree, false, ids, links)
  const lost = new Set(
    links
      .filter(({page}) => !page)
      .map(({fragment}) => decode(fragment))
      .filter((id) => !ids.has(id))
  )
  const prefix = lost.size > 0 ? findPrefix(ids, lost) : undefined
  if (prefix === undefined) return
  for (const {element, page, fragment} of links) {
    // The site's other pages went through the same sanitiser.
    if (page || ids.has(prefix + decode(fragment)))
      element.properties.href = `${page}#${encodeURIComponent(prefix)}${fragment}`
  }
}
