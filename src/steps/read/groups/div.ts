import type {Page} from '../../../core/page/page.js'
import {getAttribute} from '../../../core/tree/authored-element.js'
import type {AuthoredElement, Content} from '../../../core/tree/nodes.js'
import {takeImageAttributes} from '../images/attributes.js'
import {pictureOf} from '../images/pictures.js'
import {labelOfName} from '../label.js'
import {asMarkdown} from '../prepare/fragment.js'
import {createGroup, groupsKind, splitClosingCaption} from './group.js'

/** pandoc-crossref's `<div id="fig:a">`. */
export function recogniseDiv(div: AuthoredElement, page: Page): Content {
  const id = getAttribute(div, 'id') ?? ''
  const label = labelOfName(id, page, page.prefixes.marked)
  if (!label || !groupsKind(label)) return div
  const inside = {type: 'root', children: asMarkdown(div.children, page)}
  takeImageAttributes(inside, page)
  const {content, caption} = splitClosingCaption(inside.children, page)
  const hasPicture = content.some((block) =>
    (block.type === 'paragraph' ? block.children : [block]).some((node) => pictureOf(node, page))
  )
  // `<div id="fig-a">` may be any anchor, so it has to look like a group as well.
  if (id.includes(':') ? !caption && !hasPicture : !caption || !hasPicture) return div
  page.takenIds.delete(id)
  return createGroup(content, caption, label, div.position, page)
}
