import type {Page} from '../../../core/page/page.js'
import type {Content} from '../../../core/tree/nodes.js'
import {imageRecord} from './record.js'
import {isExcluded, setOnImage} from './shapes.js'

/** An image that did not become a figure. If it has a tag, that is reported and stays as typed. */
export function reportLooseImage(image: Content, page: Page): Content[] {
  if (isExcluded(image, page)) return [image]
  const {label, writtenAlt, typedList, inFigure} = imageRecord(image, page)
  if (inFigure) return [image]
  const [tag] = label.tags
  if (writtenAlt !== undefined) setOnImage(image, 'alt', writtenAlt)
  if (tag !== undefined) {
    const reason = `The image tagged \`#${tag}\` stands where no figure can, so it has no number. Move it to a paragraph of its own, or remove the tag.`
    page.report('misplaced-tag', reason, image.position)
  }
  return typedList ? [image, typedList] : [image]
}
