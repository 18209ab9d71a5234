import type {Image} from 'mdast'
import type {CompileContext, Extension} from 'mdast-util-from-markdown'
import {originalImage, setOriginalImage} from '../../core/tree/original-image.js'

function keepAlt(this: CompileContext): undefined {
  const [image, label] = [this.stack.at(-2), this.stack.at(-1)]
  if (image?.type !== 'image' || label?.type !== 'fragment') return
  setOriginalImage(image, {alt: label.children, position: image.position})
}

function keepResource(this: CompileContext): undefined {
  const image = this.stack.at(-1) as Image
  const typed = originalImage(image)
  if (typed) Object.assign(typed, {flatAlt: image.alt, url: image.url, title: image.title})
}

/** The parser has no handlers for these two markers, so none is replaced. */
export const originalImagesFromMarkdown: Extension = {exit: {labelMarker: keepAlt, resourceMarker: keepResource}}
