import katex, {type KatexOptions} from 'katex'

/** A node of KaTeX's tree: one of its HTML, SVG and MathML classes, which share no type. */
export interface KatexNode {
  /** The name of a MathML element. */
  type?: string
  text?: string
  italic?: number
  classes?: string[]
  style?: Record<string, string | undefined>
  attributes?: Record<string, string>
  children?: KatexNode[]
  toMarkup(): string
}

export interface Katex {
  /** The tree that `renderToString` serialises. */
  __renderToDomTree(tex: string, options: KatexOptions): KatexNode
}

/** The CommonJS build replaces this module with one that loads KaTeX on the first call. */
export const loadKatex = (): Katex => katex as unknown as Katex
