import type {Parent} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {getAttribute, isAuthoredElement, renamed, setAttribute} from '../../../core/tree/authored-element.js'
import type {AuthoredElement, Content} from '../../../core/tree/nodes.js'
import {readFigcaption} from '../captions/figcaption.js'
import {createFigure, extractLabel} from '../figure.js'
import {isTagged, labelOfName, mergeLabels, noLabel} from '../label.js'

/** MDX may have put it in a paragraph. */
function findCaption(parent: Parent): {element: AuthoredElement; parent: Parent} | undefined {
  for (const node of parent.children) {
    const found =
      node.type === 'paragraph'
        ? findCaption(node)
        : isAuthoredElement(node) && node.name === 'caption' && {element: node, parent}
    if (found) return found
  }
  return undefined
}

/** A `<table>` is numbered if its `<caption>` ends in a tag, or its id is a table's label. The figure takes both over. */
export function recogniseHandwrittenTable(table: AuthoredElement, page: Page): Content | undefined {
  const id = getAttribute(table, 'id')
  const named = id ? labelOfName(id, page, page.prefixes.marked) : undefined
  const isNamed = named?.kind === 'table'
  const found = findCaption(table)
  const caption = found && readFigcaption(renamed(found.element, 'figcaption'), page)
  const written = caption && extractLabel({...caption, position: found.element.position}, page)
  const label = mergeLabels(written?.label ?? noLabel, isNamed ? named : noLabel)
  if (!isTagged(label)) return undefined
  if (found) {
    found.parent.children = found.parent.children.filter((node) => node !== found.element)
    const whole: Parent = table
    whole.children = whole.children.filter((node) => node.type !== 'paragraph' || node.children.length > 0)
  }
  if (isNamed) setAttribute(table, 'id', undefined)
  const figure = createFigure([table], {kind: 'table', caption: written?.caption, label}, page)
  return {...figure, label: {...figure.label, id: isNamed ? id : undefined}}
}
