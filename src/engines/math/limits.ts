import type {KatexNode} from './tree.js'

export const limits = {
  /** Characters in a formula. */
  length: 20_000,
  /** Macro calls in a formula, KaTeX's own included. */
  expansions: 10_000,
  /** Tokens that a page's macros add to a formula. */
  tokens: 50_000,
  /** Tokens or elements that macros add to a whole page, beyond each formula's `allowance`. */
  page: 500_000,
  /** Pairs of columns in an `alignat`. KaTeX sets up every one that is announced, whether it is used or not. */
  columns: 999,
  /** Nested elements in the output. Browsers flatten a page at 512, and later plugins recurse. */
  depth: 400,
  /** In em, for a rule or a space. Larger ones are cut to this. */
  size: 100
}

/** How many tokens or elements a formula may have without drawing on its page's limit. Few real ones have more. */
export const allowance = (tex: string): number => 60 + 8 * tex.length

export function checkLength({length}: string): void {
  if (length > limits.length) throw new Error(`It has ${length} characters, and the limit is ${limits.length}`)
}

export const tooDeep = 'It is nested too deeply'
export const pageIsFull = `Macros add more than ${limits.page} tokens or elements to this page`

/** How many nodes a tree has. Throws if it is too deep. */
export function measure({children}: KatexNode, depth = 1): number {
  if (depth > limits.depth) throw new Error(tooDeep)
  let size = 1
  if (children) for (const child of children) size += measure(child, depth + 1)
  return size
}
