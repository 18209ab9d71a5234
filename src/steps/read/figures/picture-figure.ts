import type {Page} from '../../../core/page/page.js'
import {paragraph} from '../../../core/tree/inline.js'
import type {Caption, Content, Figure, Picture} from '../../../core/tree/nodes.js'
import {textOf} from '../../../core/tree/to-text.js'
import {createFigure, inlineCaption, type LabelledCaption} from '../figure.js'
import {ownWords} from '../images/own-words.js'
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

/** The caption that a picture carries itself, if any. */
export function ownCaption({images}: Picture, page: Page): Caption | undefined {
  for (const image of images) {
    const nodes = ownWords(image, page)
    if (nodes.length > 0) return {...inlineCaption(nodes, page), position: image.position}
  }
  return undefined
}

const isCall = (node: Content): boolean => node.type === 'footnoteReference'

/** A footnote call right after an image joins its caption. */
function withCalls(caption: Caption | undefined, calls: Content[], page: Page): Caption | undefined {
  if (calls.length === 0 || !caption) return caption ?? (calls.length > 0 ? inlineCaption(calls, page) : undefined)
  const last = caption.children.at(-1)
  if (last?.type !== 'paragraph') return {...caption, children: [...caption.children, ...calls]}
  return {...caption, children: [...caption.children.slice(0, -1), paragraph([...last.children, ...calls])]}
}

export function pictureFigure(picture: Picture, page: Page, written?: LabelledCaption): Figure {
  const label = mergeLabels(written?.label ?? noLabel, ...picture.images.map((image) => imageRecord(image, page).label))
  // A written caption that is only a tag leaves the image its own words.
  const words = written?.caption.children.length ? written.caption : ownCaption(picture, page)
  const caption = withCalls(words, picture.nodes.filter(isCall), page)
  applyImageOptions(picture, page)
  return createFigure(
    picture.nodes.filter((node) => !isCall(node)),
    {kind: 'figure', caption, label},
    page
  )
}
