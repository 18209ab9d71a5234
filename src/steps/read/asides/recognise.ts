import type {Blockquote} from 'mdast'
import type {Label} from '../../../core/model/targets.js'
import {builtInKinds} from '../../../core/options/kinds.js'
import type {Page} from '../../../core/page/page.js'
import {between} from '../../../core/source.js'
import {remainder} from '../../../core/tree/inline.js'
import type {Aside, Content} from '../../../core/tree/nodes.js'
import {isTagged, takeLabel} from '../label.js'
import {readMarker} from './marker.js'

/** `#thm-a` on a theorem means what `#thm:a` does. */
function withoutPrefix(tag: string, kind: string, {prefixes}: Page): string {
  const named = prefixes.isTheorem(kind) ? prefixes.split(tag) : undefined
  return named?.kind === kind && named.tag ? named.tag : tag
}

/** An aside is numbered if its type is a kind of the user's, or its tag picks a kind. A theorem may need a tag. */
function numbered(type: string, title: Content[], page: Page): {label?: Label; title: Content[]} {
  const {figures, kinds, theorems} = page.options
  if (!figures) return {title}
  const own = Object.keys(kinds).find((key) => kinds[key] && key.toLowerCase() === type && !builtInKinds.includes(key))
  const {nodes, label} = takeLabel(title, page, 'aside')
  const needsTag = page.prefixes.isTheorem(own) && theorems && theorems.numbered === 'tagged'
  const kind = label.kind ?? (needsTag && !isTagged(label) && !label.unnumbered ? undefined : own)
  if (!kind) return {title}
  const tags = label.kind ? label.tags : label.tags.map((tag) => withoutPrefix(tag, kind, page))
  return {label: {kind, tags, unnumbered: label.unnumbered}, title: nodes}
}

/** An aside's children. */
export const titled = (title: Content[], body: Content[]): Content[] =>
  title.length > 0 ? [{type: 'figuraTitle', children: title, position: between(title[0], title.at(-1))}, ...body] : body

export function recogniseAside(quote: Blockquote, page: Page): Aside | undefined {
  const marker = readMarker(quote, page)
  if (!marker) return undefined
  const {label, title} = numbered(marker.type, marker.title, page)
  return {
    type: 'figuraAside',
    asideType: marker.type,
    fold: marker.fold,
    label,
    children: titled(title, [...remainder(marker.body, page.source), ...quote.children.slice(1)]),
    data: quote.data,
    position: quote.position
  }
}
