import type {Page} from '../../../core/page/page.js'
import type {Caption, Content} from '../../../core/tree/nodes.js'
import {blockquote} from './blockquote.js'
import {colon} from './colon.js'
import {emphasis} from './emphasis.js'
import {figcaption} from './figcaption.js'
import type {AfterImages, CaptionForm} from './form.js'
import {keyword} from './keyword.js'
import {quote} from './quote.js'
import type {Subject} from './subject.js'
import {trailing} from './trailing.js'

/** Each form by the name of its switch in `options.captions`, in the order in which they are tried. */
const forms = {quote, figcaption, colon, keyword, blockquote, emphasis, trailing}
const named = Object.entries(forms) as [keyof typeof forms, CaptionForm][]

function firstOf<Result>(page: Page, attempt: (form: CaptionForm) => Result | false | undefined): Result | undefined {
  for (const [name, form] of named) {
    const result = page.options.captions[name] && attempt(form)
    if (result) return result
  }
  return undefined
}

export const mayBeCaption = (block: Content, page: Page): boolean =>
  block.type === 'figuraCaption' || firstOf(page, (form) => form.opens?.(block)) === true

/** A block read as the caption of the one above it, or with `side` set to `'above'`, of the one below. */
export function captionIn(block: Content, subject: Subject, page: Page, side?: 'above'): Caption | undefined {
  const caption = firstOf(
    page,
    (form) => (!side || form.above === subject.shape) && form.opens?.(block) && form.read?.(block, subject, page)
  )
  return caption && {...caption, position: block.position}
}

export const captionAfterImages = (after: AfterImages, page: Page): Caption | undefined =>
  firstOf(page, (form) => form.readInline?.(after, page))
