import {after} from '../../../core/tree/inline.js'
import {inlineCaption} from '../figure.js'
import {opensWith} from '../opening.js'
import type {CaptionForm} from './form.js'

export const tableMarker = /^(?:[Tt]able ?)?: /

/** `: Caption`, and for a table also `Table: Caption`. */
export const colon: CaptionForm = {
  opens: opensWith(tableMarker),
  above: 'table',
  read(block, {shape}, page) {
    if (block.type !== 'paragraph' || shape === 'prose' || shape === 'other') return undefined
    const nodes = after(shape === 'table' ? tableMarker : /^: /, block.children, page.source)
    return nodes && inlineCaption(nodes, page)
  }
}
