// The parts of KaTeX's macro expander that a macro written as a function is handed.
// https://github.com/KaTeX/KaTeX/blob/v0.16.22/src/defineMacro.js

export interface Token {
  text: string
  noexpand?: boolean
}

export interface Definition {
  /** In reverse order. */
  tokens: Token[]
  numArgs: number
  unexpandable?: boolean
  /** Ours: what the first argument is when no `[…]` gives it. */
  optional?: Token[]
}

/** Each formula has its own. */
export interface Expander {
  macros: {get(name: string): unknown; set(name: string, macro: unknown): void; builtins: Record<string, unknown>}
  future(): Token
  popToken(): Token
  consumeSpaces(): void
  /** `false` if the next token is no macro. Without `expandableOnly`, the parser then receives it. */
  expandOnce(expandableOnly?: boolean): number | boolean
  consumeArg(delimiters?: string[]): {tokens: Token[]}
  consumeArgs(count: number, delimiters?: string[][]): Token[][]
  isDefined(name: string): boolean
}

export type MacroFunction = (expander: Expander) => Definition | string

export const isDefinition = (macro: unknown): macro is Definition =>
  typeof macro === 'object' && macro !== null && 'tokens' in macro

/** Takes `text` if it comes next. */
export function skip(expander: Expander, text: string): boolean {
  expander.consumeSpaces()
  return expander.future().text === text && Boolean(expander.popToken())
}

/** Takes the `[…]` that comes next, if one does. */
export const optionalArgument = (expander: Expander): Token[] | undefined =>
  skip(expander, '[') ? expander.consumeArg([']']).tokens : undefined
