// GFM cuts a row at every `|` before anything in it is read. This hides from it the bars inside formulas.
import type {Code, Construct, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'
import {isInTable} from '../gfm-shortcuts.js'
import {mathPage} from './lines.js'
import {formulasIn, type Rules} from './rules.js'

const verticalBar = 124
const letter = 120

export const isDelimiterRow = (text: string): boolean =>
  /^[-|: \t]+$/.test(text) && text.includes('|') && text.includes('-')

const barsIn = (text: string, offset = 0): number[] =>
  Array.from(text.matchAll(/\\[\\|]|\|/g)).flatMap(({0: mark, index}) => (mark === '|' ? offset + index : []))

function countCells(row: string): number {
  const bars = barsIn(row)
  return bars.length + 1 - Number(bars[0] === 0) - Number(bars.at(-1) === row.trimEnd().length - 1)
}

/** The indexes of the bars in a row's formulas, as long as it has cells to spare. */
function barsInFormulas(row: string, columns: number, rules: Rules): Set<number> {
  const hidden = new Set<number>()
  const spare = countCells(row) - columns
  if (spare <= 0) return hidden
  for (const {kind, start, end} of formulasIn(row, rules)) {
    const bars = kind === 'unclosed' ? [] : barsIn(row.slice(start, end), start)
    if (hidden.size + bars.length <= spare) for (const bar of bars) hidden.add(bar)
  }
  return hidden
}

function withHiddenBars(table: Construct): Construct {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const page = mathPage(this)
    const {line, column} = this.now()
    if (!isInTable(this)) page.tableHead = line
    const row = page.lines[line]?.slice(column - 1) ?? ''
    const delimiters = /\$|\\[([]/.test(row) ? page.lines[page.tableHead + 1]?.replace(/^[ \t>]+/, '') : undefined
    const hidden =
      delimiters && isDelimiterRow(delimiters) ? barsInFormulas(row, countCells(delimiters), page.rules) : undefined
    if (!hidden?.size) return table.tokenize.call(this, effects, ok, nok)

    let actual: Code = null
    let isOver = false
    const leave =
      (next: State): State =>
      (code) => {
        isOver = true
        return next(code)
      }
    let state: State | undefined = table.tokenize.call(
      this,
      {...effects, consume: () => effects.consume(actual)},
      leave(ok),
      leave(nok)
    )
    const step: State = (code) => {
      const point = this.now()
      actual = code
      state = state?.(code === verticalBar && point.line === line && hidden.has(point.column - column) ? letter : code)
      return isOver ? state : step
    }
    return step
  }
  return {...table, tokenize}
}

/** GFM's syntax with tables that leave a formula's bars alone, and any other syntax as it is. */
export function withBarsInFormulas(extension: Extension): Extension {
  const constructs = [extension.flow?.null ?? []].flat()
  if (!constructs.some(({name}) => name === 'table')) return extension
  const all = constructs.map((construct) => (construct.name === 'table' ? withHiddenBars(construct) : construct))
  return {...extension, flow: {...extension.flow, null: all}}
}
