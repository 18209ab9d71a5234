import {inlineCaption} from '../figure.js'
import type {CaptionForm} from './form.js'

/** Text after an image that opens its paragraph. */
export const trailing: CaptionForm = {
  readInline({nodes, start, end, opens}, page) {
    const caption = opens ? inlineCaption(nodes.slice(start, end), page) : undefined
    return caption?.children.length ? caption : undefined
  }
}
