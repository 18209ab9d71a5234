// micromark hands a block construct one line at a time, and cannot take back the quotes and lists that it skipped
// meanwhile. Whether a `$$` is ever closed is therefore looked up in the page's lines beforehand.
import type {Construct, ParseContext, Point, TokenizeContext} from 'micromark-util-types'

export interface Lines {
  /** By line number, so the first is empty. */
  text: string[]
  /** Whether this line, or a later one before the next blank line, holds `$$`. */
  fenceAhead: boolean[]
}

const pages = new WeakMap<ParseContext, Lines | undefined>()

const chunkAt = (_index: number): Point => ({line: 1, column: 1, offset: 0, _index, _bufferIndex: -1})
/** All chunks but the last, which marks the end of the file. */
const wholeFile = {start: chunkAt(0), end: chunkAt(-1)}

function linesIn(context: TokenizeContext): Lines | undefined {
  if (!context.sliceStream(wholeFile).some((chunk) => typeof chunk === 'string' && chunk.includes('$$')))
    return undefined
  const text = ['', ...context.sliceSerialize(wholeFile).split(/\r\n?|\n/)]
  const fenceAhead = text.map((line) => line.includes('$$'))
  for (let line = text.length - 2; line > 0; line--)
    fenceAhead[line] ||= Boolean(fenceAhead[line + 1] && text[line]?.trim())
  return {text, fenceAhead}
}

/** Never matches. It is a container construct because only their tokenizer holds the whole file. */
export const readLines: Construct = {
  partial: true,
  tokenize(_effects, _ok, nok) {
    if (!pages.has(this.parser)) pages.set(this.parser, linesIn(this))
    return nok
  }
}

/** The page's lines, if it has a `$$`. */
export const linesOf = (context: TokenizeContext): Lines | undefined => pages.get(context.parser)
