import {content} from 'micromark-core-commonmark'
import type {Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {closingFence, contentOf, type LinePoint, type Margin, marginOf} from './extent.js'
import {linesOf} from './lines.js'
import {openFence} from './rules.js'
import {consumeAs} from './tokens.js'

const loneFence = /^\$\$[ \t]*$/
const delimiterRow = /^(?=.*\|)(?=.*-)[-|: \t]+$/
/** LabelAttributes that start blocks too, but not on a line that holds a `$$`. */
const opensProse = /^(?:[$*_=-]|`(?!``))/
/** Where MDX would look for an expression or a tag, and throw on finding TeX. */
const notMdx = /^(?:\{|<[^A-Za-z/!>])/

/** The margin of the block that starts here. */
function marginAt(context: TokenizeContext, lines: string[]): Margin {
  const last = context.events.at(-1)?.[1]
  const {line, column} = last?.type === 'linePrefix' ? last.start : context.now()
  return marginOf(lines[line]?.slice(0, column - 1) ?? '')
}

/** A formula between fences that have their lines to themselves. Like a code fence, it ends the paragraph above. */
export const mathBlock: Construct = {
  name: 'dollarBlock',
  concrete: true,
  tokenize(effects, ok, nok) {
    const lines = linesOf(this)?.text
    const {line, column} = this.now()
    if (!lines || !loneFence.test(lines[line]?.slice(column - 1) ?? '')) return nok
    const close = closingFence(lines, line, true, marginAt(this, lines))
    if (!close || !loneFence.test(lines[close.line]?.slice(close.index) ?? '')) return nok
    if (this.interrupt) return ok
    const isDone = (): boolean => {
      const point = this.now()
      return point.line === close.line && point.column > close.index + 2
    }
    const trailingSpace: State = (code) => {
      if (code === null || code < -2) return ok(code)
      effects.enter('whitespace')
      effects.consume(code)
      effects.exit('whitespace')
      return trailingSpace
    }
    return consumeAs('dollarBlock', effects, isDone, trailingSpace, nok)
  }
}

/** Passes unless the quote or list that we are in ends with this line. */
const nextLine: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => (code) => {
    effects.enter('lineEnding')
    effects.consume(code)
    effects.exit('lineEnding')
    return (next) => (next === null ? nok(next) : ok(next))
  }
}

function isInTable({events}: TokenizeContext): boolean {
  const type: string | undefined = events.findLast(([, {type}]) => type !== 'lineEnding' && type !== 'linePrefix')?.[1]
    .type
  return type === 'tableHead' || type === 'tableRow'
}

/**
 * A paragraph as micromark reads it, except that no block can start inside one of its formulas: a line such as `+ c`
 * or `=` goes on with the paragraph. The formulas themselves are left to the text construct.
 */
export function mathParagraph(singleDollar: boolean): Construct {
  const paragraph: Construct = {name: 'dollarParagraph', resolve: content.resolve, tokenize}
  const inFormula: Construct = {...paragraph, concrete: true}
  return paragraph

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const page = linesOf(this)
    if (!page || this.interrupt) return nok
    const lines = page.text
    const first = this.now()
    if (!page.fenceAhead[first.line] || isInTable(this)) return nok
    const margin = marginAt(this, lines)
    const textOf = (line: number): string => contentOf(lines[line] ?? '', margin).text
    const headsTable = (line: number): boolean => delimiterRow.test(textOf(line + 1))
    if (headsTable(first.line)) return nok

    /** Where the text that is not yet searched for a `$$` starts. */
    let searched: LinePoint = {line: first.line, index: first.column - 1}
    let unclosed = false

    const isFormulaOpen = (line: number): boolean => {
      if (unclosed || line < searched.line) return !unclosed
      const from = line === searched.line ? searched.index : 0
      const index = openFence(lines[line] ?? '', from, singleDollar)
      if (index === -1) return false
      const alone = loneFence.test(line === first.line ? (lines[line]?.slice(from) ?? '') : textOf(line))
      const close = closingFence(lines, line, alone, margin)
      if (close) searched = {line: close.line, index: close.index + 2}
      unclosed = !close
      return !unclosed
    }

    const isPlainLine = (line: number): boolean => {
      const text = textOf(line)
      if (unclosed) return notMdx.test(text)
      // GFM would try the line as a table's head, and let a list start on the next line while it looks.
      const startsBlock =
        loneFence.test(text) || (!opensProse.test(text) && text.charCodeAt(0) in this.parser.constructs.flow)
      return !startsBlock && !headsTable(line) && openFence(text, 0, singleDollar) !== -1
    }

    // At each line ending, micromark checks whether the paragraph goes on.
    const check: Effects['check'] = (continuation, goOn, end) => (code) => {
      const {line} = this.now()
      const open = isFormulaOpen(line)
      this.currentConstruct = open ? inFormula : paragraph
      return effects.check(open || isPlainLine(line + 1) ? nextLine : continuation, goOn, end)(code)
    }
    return content.tokenize.call(this, {...effects, check}, ok, nok)
  }
}
