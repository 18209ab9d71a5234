import type {Parent} from 'mdast'
import {matchOpening} from '../../core/spelling.js'
import type {Content} from '../../core/tree/nodes.js'

/** A quick test of whether a block may be some piece of syntax. It may say yes in vain, but never no. */
export type Opening = (block: Content, parent?: Parent) => boolean

/** A paragraph whose first words match. So does such a cell, since a table swallows the line below it. */
export const opensWith =
  (pattern: RegExp): Opening =>
  (block) => {
    const first = block.type === 'paragraph' || block.type === 'tableCell' ? block.children[0] : undefined
    return first?.type === 'text' && matchOpening(pattern, first.value) !== undefined
  }
