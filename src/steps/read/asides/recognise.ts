import type {Blockquote} from 'mdast'
import type {Label} from '../../../core/model/targets.js'
import {builtInKinds} from '../../../core/options/kinds.js'
import type {Page} from '../../../core/page/page.js'
import {between} from '../../../core/source.js'
import {remainder} from '../../../core/tree/inline.js'
import type {Aside, Content} from '../../../core/tree/nodes.js'
import {takeLabel} from '../label.js'
import {readMarker} from './marker.js'

/** An aside is numbered if its type is a kind of the user's, or its tag picks a kind. */
function numbered(type: string, title: Content[], page: Page): {label?: Label; title: Content[]} {
  const {figures, kinds} = page.options
  if (!figures) return {title}
  const own = Object.keys(kinds).find((key) => kinds[key] && key.toLowerCase() === type && !builtInKinds.includes(key))
  const {nodes, label} = takeLabel(title, page)
  const kind = label.kind ?? own
  return kind ? {label: {kind, tags: label.tags, unnumbered: label.unnumbered}, title: nodes} : {title}
}

export function recogniseAside(quote: Blockquote, page: Page): Aside | undefined {
  const marker = readMarker(quote, page.source)
  if (!marker) return undefined
  const {label, title} = numbered(marker.type, marker.title, page)
  const heading: Content[] =
    title.length > 0 ? [{type: 'figuraTitle', children: title, position: between(title[0], title.at(-1))}] : []
  return {
    type: 'figuraAside',
    asideType: marker.type,
    fold: marker.fold,
    label,
    children: [...heading, ...remainder(marker.body, page.source), ...quote.children.slice(1)],
    data: quote.data,
    position: quote.position
  }
}
