// From a file's text to its rows, with each quote taken as its writer meant it.
import {isBlank, type Quoting, type Row, type RowReader, type RowReading, rowReader} from './cells.js'
import {mostCells, tooManyCells} from './limit.js'
import {isNumber} from './numbers.js'
import {detectSeparator} from './separator.js'

const hasDitto = ({cells}: Row): boolean => cells.includes('"')
const hasInches = ({cells}: Row): boolean => cells.some((cell) => /\d"$/.test(cell))

/** Whether two rows have their numbers in the same columns. */
const areAlike = (first: Row, second: Row): boolean =>
  first.cells.every((cell, column) => {
    const other = second.cells[column] ?? ''
    return !cell || !other || `${cell}${other}`.includes('"') || isNumber(cell) === isNumber(other)
  })

/** One reading of a whole file. */
class Rows {
  /** Of several empty rows together, one is kept. */
  readonly rows: Row[] = []
  /** How many cells hold a quote that was taken as text. */
  strays = 0
  /** Why the rows cannot be trusted. */
  fault: string | undefined
  readonly #read: RowReader
  #line: number
  /** The most cells in a row so far, and the number in the last one. */
  #widths = {most: 0, last: 0}
  #isHeaderQuoted = false

  constructor(
    readonly text: string,
    readonly separator: string,
    {backslashes, firstLine}: {backslashes: boolean; firstLine: number}
  ) {
    this.#read = rowReader(text, separator, backslashes)
    this.#line = firstLine
    let filled = 0
    for (let start = 0; start < text.length && !this.fault; ) {
      for (const row of this.#rowsAt(start)) {
        filled += row.cells.findLastIndex(Boolean) + 1
        this.#add(row)
        this.#line += this.#lineEnds(start, row.end)
        start = row.end
      }
      // The exact count is taken once the empty columns are gone. This one only bounds the memory.
      if (filled > 4 * mostCells) throw tooManyCells()
    }
  }

  #lineEnds(start: number, end: number): number {
    let count = 0
    for (let at = this.text.indexOf('\n', start); at !== -1 && at < end; at = this.text.indexOf('\n', at + 1)) count++
    return count
  }

  #add(row: RowReading): void {
    const {cells, quoted} = row
    const last = this.rows.at(-1)
    this.strays += row.strays
    if (isBlank(row)) {
      if (last && !isBlank(last)) this.rows.push({cells: [], quoted: false})
      return
    }
    if (cells.length > this.#widths.most && this.#widths.most < 2) this.#isHeaderQuoted = quoted
    this.#widths = {most: Math.max(this.#widths.most, cells.length), last: cells.length}
    this.rows.push({cells, quoted})
  }

  #fits = ({cells}: Row): boolean => cells.length === this.#widths.last || cells.length === this.#widths.most

  /** The row that starts here, or several if a quote would have swallowed them. */
  #rowsAt(start: number): RowReading[] {
    const row = this.#read(start, 'lines')
    const typed = this.text.slice(start, row.end - 1)
    if (!typed.includes('"')) return [row]
    if (typed.includes('\n')) return this.#swallowed(start, row) ?? [row]
    const isTabbed = this.separator === '\t'
    if (!this.#fits(row)) {
      const ways: Quoting[] =
        isTabbed || row.strays > 0 || (this.strays > 0 && /\d"/.test(typed)) ? ['ditto', 'nothing'] : ['ditto']
      const other = ways.map((way) => this.#read(start, way)).find(this.#fits)
      if (other && other.cells.length > row.cells.length) return [other]
    }
    // Many programs write tab-separated cells with no quoting at all.
    if (isTabbed) return [row]
    const isMiscut = row.strays > 0 && this.#widths.most > 1 && !this.#fits(row)
    const isDoubtful = (cell: string): boolean =>
      cell.startsWith('"') && (row.cells.length > this.#widths.most || cell.includes(this.separator))
    if (row.unclosed) {
      this.fault = `A quote in row ${this.#line} is never closed. Close it, and double each quote inside the cell.`
    } else if (isMiscut && row.cells.some(isDoubtful)) {
      this.fault = `The quotes in row ${this.#line} do not pair up. Double each quote inside a quoted cell.`
    }
    return [row]
  }

  /** The lines of a row with a line break in quotes, if they are rows themselves. */
  #swallowed(start: number, row: RowReading): RowReading[] | undefined {
    const lines: RowReading[] = []
    for (let at = start; at < Math.min(row.end, this.text.length); at = lines.at(-1)?.end ?? row.end) {
      const line = this.#read(at, 'line')
      const ditto = this.#read(at, 'ditto')
      lines.push(this.#fits(line) && !this.#fits(ditto) ? line : ditto)
    }
    const written = lines.filter((line) => !isBlank(line))
    const [first = row, last = row] = [written[0], written.at(-1)]
    const fitting = written.filter(this.#fits).length
    const allFit = fitting === written.length
    if (allFit && this.#widths.most > 1 && !this.#fits(row)) return lines
    if (allFit && hasDitto(first) && (hasDitto(last) || hasInches(last) || this.strays > 0)) return lines

    // Only a writer that knows quoting quotes a header, or doubles a quote.
    const isQuoting = this.#isHeaderQuoted || row.cells.some((cell) => cell.includes('\n') && cell.includes('"'))
    const held = row.cells.filter((cell) => cell.includes('\n')).join('\n')
    if (isQuoting || this.#widths.most < 2 || !held.includes(this.separator)) return undefined
    if (allFit && (this.separator === '\t' || this.strays > 0)) return lines
    const [, ...afterSeparators] = held.split(this.separator)
    const isProse = this.separator !== '\t' && afterSeparators.every((rest) => /^\s/.test(rest))
    if (fitting * 3 >= written.length * 2 && !isProse && written.every((line) => areAlike(first, line))) {
      const rows = `rows ${this.#line} to ${this.#line + lines.length - 1}`
      this.fault = `The quotes in ${rows} may enclose one cell, or be text. If it is one cell, quote the header's cells too. If not, quote each cell that holds a quote, and double that quote.`
    }
    return undefined
  }
}

/** The rows of a file's text. Throws the reason if its cells cannot be told apart, or are far too many. */
export function parseRows(file: string, isTsv: boolean): Row[] {
  // A table that is copied from a chat or a README may bring its fence along.
  const text = /^```\w*\n(.*\n)```\s*$/s.exec(file)?.[1] ?? file
  if (/^\s*<(?:!doctype html|html[\s>]|\?xml\s)/i.test(text)) {
    throw new Error('It holds HTML or XML. Export the table as CSV.')
  }
  const [line = '', declared] = /^"?sep=(.)"?[,;\t ]*(?:\n|$)/i.exec(text) ?? []
  const body = text.slice(line.length)
  const separator = declared ?? (isTsv && body.includes('\t') ? '\t' : detectSeparator(body))
  const read = (backslashes: boolean): Rows => new Rows(body, separator, {backslashes, firstLine: line ? 2 : 1})
  let best = read(false)
  // `\"` may as well end a Windows path, so it is a quote only where that explains the file better.
  if ((best.fault || best.strays > 0) && body.includes('\\"')) {
    const other = read(true)
    if (!other.fault && (best.fault || other.strays < best.strays)) best = other
  }
  if (best.fault) throw new Error(best.fault)
  return best.rows
}
