import katex, {type KatexOptions} from 'katex'
import type {KatexNode} from './tree.js'

export interface Katex {
  /** The tree that `renderToString` serialises. */
  __renderToDomTree(tex: string, options: KatexOptions): KatexNode
}

/** The CommonJS build replaces this module with one that loads KaTeX on the first call. */
export const loadKatex = (): Katex => katex as unknown as Katex
