import {blockCaption} from '../figure.js'
import type {CaptionForm} from './form.js'

/** `> Caption` after images. */
export const blockquote: CaptionForm = {
  opens: (block) => block.type === 'blockquote',
  read: (block, {shape}, page) =>
    shape === 'images' && block.type === 'blockquote' && block.children[0]?.type === 'paragraph'
      ? blockCaption(block.children, page)
      : undefined
}
