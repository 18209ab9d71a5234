// What becomes of images that no written caption has claimed.

import type {Page} from '../../../core/page/page.js'
import {between} from '../../../core/source.js'
import {nameOf} from '../../../core/tree/authored-element.js'
import {isSpace, remainder} from '../../../core/tree/inline.js'
import type {Content, Figure, Picture, Row} from '../../../core/tree/nodes.js'
import {mapNodes} from '../../../core/tree/rewrite.js'
import {isBadge} from '../images/badge.js'
import {isExplicit} from '../images/pictures.js'
import {isImage, urlOf} from '../images/shapes.js'
import type {ImageRule, Surroundings} from '../surroundings.js'
import {applyImageOptions, ownCaption, pictureFigure} from './picture-figure.js'

export function createRow(pictures: Picture[], blocks: Content[]): Row {
  return {type: 'figuraRow', pictures, blocks, position: between(blocks[0], blocks.at(-1))}
}

const standsAlone = new Set(['video', 'iframe', 'figcaption'])

/** A paragraph's only element, if that needs no paragraph. Any other block as it is. */
function unwrap(block: Content): Content {
  if (block.type !== 'paragraph' || block.data) return block
  const first = block.children.find((node) => !isSpace(node))
  if (!first || !(isImage(first) || standsAlone.has(nameOf(first)))) return block
  return block.children.every((node) => node === first || isSpace(node)) ? first : block
}

function figureFor(picture: Picture, rule: ImageRule, page: Page): Figure | undefined {
  if (rule === 'none') return undefined
  if (rule === 'each' || isExplicit(picture, page)) return pictureFigure(picture, page)
  if (rule !== 'lone' || !picture.lone || page.options.figures !== 'all') return undefined
  if (ownCaption(picture, page)) return pictureFigure(picture, page)
  if (!page.options.allowEmptyCaption || isBadge(urlOf(picture.images[0], page))) return undefined
  const figure = pictureFigure(picture, page)
  return {...figure, label: {...figure.label, unnumbered: true}}
}

function rowToFigures({pictures, blocks}: Row, rule: ImageRule, page: Page): Content[] {
  const replacements = new Map<Content, Content[]>()
  for (const picture of pictures) {
    const figure = figureFor(picture, rule, page)
    for (const [index, node] of figure ? picture.nodes.entries() : [])
      replacements.set(node, figure && index === 0 ? [figure] : [])
  }
  return blocks.flatMap((block) => {
    if (block.type !== 'paragraph') return replacements.get(block) ?? block
    if (!block.children.some((node) => replacements.has(node))) return unwrap(block)
    const settled: Content[] = []
    let kept: Content[] = []
    for (const node of block.children) {
      const replacement = replacements.get(node)
      if (replacement) {
        settled.push(...remainder(kept, page.source).map(unwrap), ...replacement)
        kept = []
      } else kept.push(node)
    }
    return settled.concat(remainder(kept, page.source).map(unwrap))
  })
}

export const rowsToFigures = (blocks: Content[], page: Page, {images}: Surroundings): Content[] =>
  mapNodes(blocks, (block) => (block.type === 'figuraRow' ? rowToFigures(block, images, page) : unwrap(block)))

/** The blocks of a group. If one of them asks to be a figure, every image is one; else the images stand bare. */
export function groupToParts(blocks: Content[], page: Page): Content[] {
  const hasParts = blocks.some((block) =>
    block.type === 'figuraRow'
      ? block.pictures.some((picture) => isExplicit(picture, page))
      : block.type === 'figuraFigure' && block.label.kind === 'figure'
  )
  return blocks.flatMap((block) => {
    if (block.type !== 'figuraRow') return block
    if (hasParts) return rowToFigures(block, 'each', page)
    for (const picture of block.pictures) applyImageOptions(picture, page)
    return block.pictures.flatMap((picture) => picture.nodes)
  })
}
