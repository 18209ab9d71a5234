import type {KatexNode} from './katex.js'

export const limits = {
  /** Characters in a formula. */
  length: 20_000,
  /** Macro calls in a formula, KaTeX's own included. */
  expansions: 10_000,
  /** Tokens that a page's macros add to a formula. */
  tokens: 50_000,
  /** Nested elements in the output. Browsers flatten a page at 512, and later plugins recurse. */
  depth: 400,
  /** In em, for a rule or a space. Larger ones are cut to this. */
  size: 100
}

/** KaTeX sets up every column that `alignat` announces, whether it is used or not. */
const tooManyColumns = /\\begin\s*\{align(?:ed)?at\*?\}\s*\{[\s\d]{0,9}?(?:\d\s*){4}/

export function checkSource(tex: string): void {
  if (tex.length > limits.length) {
    throw new Error(`It has ${tex.length} characters, and the limit is ${limits.length}`)
  }
  if (tooManyColumns.test(tex)) throw new Error('It announces more than 999 pairs of columns')
}

export const tooDeep = 'It is nested too deeply'

/** How many nodes a tree has. Throws if it is too deep. */
export function measure({children}: KatexNode, depth = 1): number {
  if (depth > limits.depth) throw new Error(tooDeep)
  let size = 1
  if (children) for (const child of children) size += measure(child, depth + 1)
  return size
}

interface Definition {
  tokens: {text: string}[]
  unexpandable?: boolean
}

/** KaTeX's macro expander. Each formula has its own. */
interface Expander {
  consumeArgs(...signature: unknown[]): unknown[][]
}

const tokensAdded = new WeakMap<Expander, number>()

export const isDefinition = (macro: unknown): macro is Definition =>
  typeof macro === 'object' && macro !== null && 'tokens' in macro

/**
 * Makes a macro count what it adds. KaTeX counts only calls, and thirty calls that each double their argument would
 * fill the memory. It reads a macro's arguments right after looking the macro up, and before copying them.
 */
export function metered(macro: unknown): unknown {
  if (!isDefinition(macro) || macro.unexpandable) return macro
  const {tokens} = macro
  // The tokens are in reverse order, so a parameter's digit comes before its `#`.
  const parameters = tokens.filter((_, index) => tokens[index + 1]?.text === '#').map(({text}) => Number(text) - 1)
  return (expander: Expander): Definition => {
    const {consumeArgs} = expander
    expander.consumeArgs = (...signature) => {
      expander.consumeArgs = consumeArgs
      const values = expander.consumeArgs(...signature)
      const added = parameters.reduce((sum, index) => sum + (values[index]?.length ?? 0), tokens.length)
      const total = (tokensAdded.get(expander) ?? 0) + added
      if (total > limits.tokens) throw new Error(`Its macros expand to more than ${limits.tokens} tokens`)
      tokensAdded.set(expander, total)
      return values
    }
    return macro
  }
}
