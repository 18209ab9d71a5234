import type {Page} from '../../../core/page/page.js'
import type {Caption, Content, Figure, Picture} from '../../../core/tree/nodes.js'
import {textOf} from '../../../core/tree/to-text.js'
import {createFigure, inlineCaption, type LabelledCaption} from '../figure.js'
import {imageRecord} from '../images/record.js'
import {getText, setOnImage} from '../images/shapes.js'
import {mergeLabels, noLabel} from '../label.js'

/** Gives a figure's images their options, and an alt and title that hold no tag. */
export function applyImageOptions({images}: Picture, page: Page): void {
  const {imageClassName, lazyImages} = page.options
  for (const image of images) {
    const record = imageRecord(image, page)
    const {alt, title, writtenAlt} = record
    record.inFigure = true
    if (writtenAlt !== undefined || alt) setOnImage(image, 'alt', writtenAlt ?? textOf(alt ?? []))
    const plainTitle = title && textOf(title)
    if (title && (image.type !== 'imageReference' || plainTitle !== getText(image, 'title', page))) {
      setOnImage(image, 'title', plainTitle || undefined)
    }
    if (imageClassName) setOnImage(image, 'className', imageClassName)
    if (lazyImages) setOnImage(image, 'loading', 'lazy')
  }
}

function captionFrom(image: Content, page: Page): Content[] {
  const {alt = [], title = [], caption, writtenAlt} = imageRecord(image, page)
  if (caption) return caption
  const fromAlt: Content[] =
    alt.length > 0 && writtenAlt === undefined ? [{type: 'figuraAlt', image, children: alt}] : alt
  const {captionSource} = page.options
  if (alt.length === 0 || title.length === 0) return [...fromAlt, ...title]
  if (captionSource === 'both') return [...fromAlt, {type: 'text', value: ' — '}, ...title]
  return captionSource === 'alt' ? fromAlt : title
}

/** The caption that a picture carries itself, if any. */
export function ownCaption({images}: Picture, page: Page): Caption | undefined {
  for (const image of images) {
    const nodes = captionFrom(image, page)
    if (nodes.length > 0) return {...inlineCaption(nodes, page), position: image.position}
  }
  return undefined
}

export function pictureFigure(picture: Picture, page: Page, written?: LabelledCaption): Figure {
  const label = mergeLabels(written?.label ?? noLabel, ...picture.images.map((image) => imageRecord(image, page).label))
  // A written caption that is only a tag leaves the image its own words.
  const caption = written?.caption.children.length ? written.caption : ownCaption(picture, page)
  applyImageOptions(picture, page)
  return createFigure(picture.nodes, {kind: 'figure', caption, label}, page)
}
