import type {Heading, Parent} from 'mdast'
import type {HeadingId} from '../../../core/page/host.js'
import {idClaimer, inNamespace} from '../../../core/page/ids.js'
import type {Page} from '../../../core/page/page.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {readWrittenId} from './written-id.js'

export interface HeadingFacts extends HeadingId {
  unnumbered?: boolean
  classes?: string[]
}

export const isHeading = (node: Content): node is Heading => node.type === 'heading'

function collect(parent: Parent, headings: Heading[]): Heading[] {
  for (const node of parent.children) {
    if (node.type === 'heading') headings.push(node)
    else if (node.type === 'figuraProse') for (const block of node.blocks.filter(isHeading)) headings.push(block)
    else if (isParent(node) && node.type !== 'paragraph' && node.type !== 'table') collect(node, headings)
  }
  return headings
}

function readFacts(heading: Heading, page: Page): HeadingFacts {
  const {options, host} = page
  const existing = heading.data?.hProperties?.id
  const written = options.headings || host.headings.readsWrittenIds ? readWrittenId(heading, page) : undefined
  if (written) (heading.children as Content[]) = written.content
  const attributes = {unnumbered: written?.unnumbered, classes: written?.classes}
  if (written?.isLabel && typeof existing === 'string') return {id: existing, tag: written.id, from: 'host'}
  if (written?.id !== undefined) {
    const section = page.prefixes.split(written.id, page.prefixes.bare)
    const {idPrefix = 'sec'} = options.kinds.section || {}
    const tag =
      section?.kind === 'section' && !host.headings.readsWrittenIds ? `${idPrefix}-${section.tag}` : written.id
    return {...attributes, tag, from: 'author'}
  }
  if (typeof existing === 'string' && existing) return {...attributes, id: existing, tag: existing, from: 'host'}
  return {...attributes, tag: host.headings.slug(heading) || undefined, from: 'text'}
}

/** Takes written ids off the headings, and works out the id that each will have. */
export function identifyHeadings(tree: Parent, page: Page): Map<Heading, HeadingFacts> {
  const {options, host, takenIds} = page
  const all = new Map(collect(tree, []).map((heading) => [heading, readFacts(heading, page)]))
  // A host that makes the ids sees only its own, and no namespace.
  const claim = idClaimer(host.ownsHeadings ? new Set() : takenIds)
  const prefix = host.ownsHeadings ? '' : inNamespace('', options)
  for (const from of ['author', 'text']) {
    for (const facts of all.values()) {
      if (facts.from !== from || facts.tag === undefined) continue
      if (!options.headings && !host.ownsHeadings) continue
      const isKept = host.ownsHeadings && from === 'author'
      facts.id = isKept ? facts.tag : claim(prefix + facts.tag)
      takenIds.add(facts.id)
      if (from === 'text') facts.tag = facts.id.slice(prefix.length)
    }
  }
  for (const [{depth}, facts] of all) if (!host.headings.linksTo(depth)) facts.id = ''
  return all
}
