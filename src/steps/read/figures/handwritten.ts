import type {Page} from '../../../core/page/page.js'
import {getAttribute, nameOf} from '../../../core/tree/authored-element.js'
import {isUnseen} from '../../../core/tree/inline.js'
import type {AuthoredElement, Content} from '../../../core/tree/nodes.js'
import {cutFigcaptions, readFigcaption} from '../captions/figcaption.js'
import {subjectOf} from '../captions/subject.js'
import {createFigure, extractLabel} from '../figure.js'
import {isTagged, labelOfName, mergeLabels, noLabel} from '../label.js'

/** A `<figure>` that the author wrote is numbered if its caption ends in a tag, or its id is a label. */
export function recogniseHandwritten(shell: AuthoredElement, page: Page): Content {
  const id = getAttribute(shell, 'id')
  const named = id && labelOfName(id, page, page.prefixes.marked)
  const given: Content[] = shell.children
  const blocks = given.flatMap((block) => (block.type === 'paragraph' ? cutFigcaptions(block, page) : block))
  const element = blocks.find((block) => nameOf(block) === 'figcaption')
  const caption = element && readFigcaption(element, page)
  const written = caption && extractLabel({...caption, position: element.position}, page)
  const label = mergeLabels(written?.label ?? noLabel, named && named.kind ? named : noLabel)
  if (!isTagged(label)) return shell
  const content = blocks.find((block) => block !== element && !isUnseen(block))
  const figure = createFigure([], {kind: content && subjectOf(content)?.kind, label}, page)
  const children = blocks.map((block) => (block === element && written ? written.caption : block))
  return {type: 'figuraFigure', label: {...figure.label, id}, shell, children, position: shell.position}
}
