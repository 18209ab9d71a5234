import {opensAside} from '../asides/marker.js'
import {blockCaption} from '../figure.js'
import type {CaptionForm} from './form.js'

/** `>> Caption` */
export const quote: CaptionForm = {
  opens: (block) => block.type === 'blockquote',
  read(block, _, page) {
    const [inner, other] = block.type === 'blockquote' ? block.children : []
    if (inner?.type !== 'blockquote' || other) return undefined
    const [first] = inner.children
    if (!first || first.type === 'blockquote' || (page.options.asides && opensAside(inner))) return undefined
    return blockCaption(inner.children, page)
  }
}
