import type {LabelAttributes} from '../../../core/model/targets.js'
import type {Page} from '../../../core/page/page.js'
import type {Position} from '../../../core/source.js'
import {isSpace, isUnseen} from '../../../core/tree/inline.js'
import type {Caption, Content, Figure} from '../../../core/tree/nodes.js'
import {createFigure, extractLabel, inlineCaption} from '../figure.js'
import {pictureOf} from '../images/pictures.js'
import {isTagged, mergeLabels} from '../label.js'

/** A group with neither a caption nor a tag only lays its blocks out, and has no number. */
export function createGroup(
  blocks: Content[],
  written: Caption | undefined,
  given: LabelAttributes,
  position: Position | undefined,
  page: Page
): Figure {
  const {caption, label} = extractLabel(written ?? inlineCaption([], page), page)
  const all = mergeLabels(given, label)
  const kind = isTagged(all) || caption.children.length > 0 ? 'figure' : undefined
  return {...createFigure(blocks, {kind, caption, label: all}, page), group: {columns: all.columns}, position}
}

/** pandoc's and Quarto's groups end in their caption: a paragraph that is not just more images. */
export function splitClosingCaption(blocks: Content[], page: Page): {content: Content[]; caption?: Caption} {
  const seen = blocks.filter((block) => !isUnseen(block))
  const last = seen.at(-1)
  if (last?.type !== 'paragraph' || seen.length < 2) return {content: blocks}
  const first = last.children.find((node) => !isSpace(node))
  if (first && pictureOf(first, page)) return {content: blocks}
  return {content: blocks.filter((block) => block !== last), caption: inlineCaption(last.children, page)}
}

/** The kinds that a labelled `div` groups. Other labels, such as a theorem's, do not end in a caption. */
export const groupsKind = ({kind}: LabelAttributes): boolean =>
  kind === 'figure' || kind === 'table' || kind === 'listing'
