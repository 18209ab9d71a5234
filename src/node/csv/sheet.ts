// Finds the table among a file's rows.
import {isBlank, type Row} from './cells.js'
import {mostCells, tooManyCells} from './limit.js'
import {isNumber} from './numbers.js'

export interface Sheet {
  /** The lines above the header. */
  titles: string[]
  /** The header and the rows below it, all of one length. */
  rows: string[][]
}

const mostTitles = 5
/** Instruments and banks put many lines of `key,value` above their data. */
const longestPreamble = 50

const filled = ({cells}: Row): string[] => cells.filter((cell) => cell.trim() !== '')
const hasNumber = ({cells}: Row): boolean => cells.some(isNumber)
const startOf = ({cells}: Row): number => cells.findIndex(Boolean)
const endOf = ({cells}: Row): number => cells.findLastIndex(Boolean) + 1

/** The index of a header that an empty row parts from narrower lines above it, such as `Sales, 2024` or `key,value`. */
function findAfterPreamble(rows: Row[]): number | undefined {
  const top = rows.slice(0, longestPreamble + 2)
  const index = top.findLastIndex((header, at) => {
    const above = top.slice(0, at)
    const last = above.at(-1)
    if (!last || !isBlank(last) || above.some((row) => endOf(row) >= endOf(header))) return false
    const several = above.filter((row) => filled(row).length > 1)
    if (several.length === 0) return above.length > mostTitles && filled(header).length > 1 && !hasNumber(header)
    return several.length === 1 || (several.every((row) => filled(row).length === 2) && at + 1 < rows.length)
  })
  return index === -1 ? undefined : index
}

/** The index of the header: the first row with several cells, unless what is above it is no title. */
function findHeader(rows: Row[]): number {
  const first = rows.findIndex((row) => filled(row).length > 1)
  const header = rows[first]
  const [next, third] = rows.slice(first + 1, first + 5).filter((row) => !isBlank(row))
  const above = rows.slice(0, first)
  // Otherwise it is a table whose first column alone is filled for a while.
  if (!header || !next || above.filter((row) => !isBlank(row)).length > mostTitles) return 0
  // `,2024` is a header with an empty corner.
  const corner = above.findIndex((row) => startOf(row) > startOf(header))
  if (corner >= 0) return corner
  // `Name,` above `Ada,36` is a header too, though a spreadsheet pads a title in the same way.
  const last = above.at(-1)
  if (last && last.cells.length > 1 && filled(header).length === 2 && hasNumber(header)) return first - 1
  // `Sales, 2024` is a title above a wider row of words that has numbers below it.
  const isTitle = !header.quoted && endOf(next) > header.cells.length && !hasNumber(next) && third && hasNumber(third)
  return isTitle && filled(next).length === endOf(third) ? rows.indexOf(next) : first
}

/** R writes a name before each row, and no header above those names. */
function hasRowNames([header, ...body]: Row[]): boolean {
  const width = (header?.cells.length ?? 0) + 1
  if (!header || !body.some((row) => endOf(row) === width) || body.some(({cells}) => cells.length !== width))
    return false
  if (new Set(body.map(({cells}) => cells[0])).size < body.length) return false
  if (width > 2) return true
  // One cell above two is far more often a title.
  const isCounted = body.every(({cells}, index) => cells[0] === String(index + 1))
  return header.quoted && (isCounted || body.every(({cells, quoted}) => quoted && /^(?:NA$|-?\d)/.test(cells[1] ?? '')))
}

/** `Tea,1,200` below `Item,Cost` looks like R's row names, but its last two cells are one number. */
function hasSplitNumbers([header, ...body]: Row[]): boolean {
  const isSplit = ({cells}: Row): boolean => /^\D?\d{1,3},\d{3}(?:\.\d+)?$/.test(cells.slice(-2).join())
  return !header?.quoted && body.every(isSplit)
}

/** Parts the title from the table, and drops empty rows and the empty columns at either side. */
export function toSheet(given: Row[]): Sheet {
  const written = given.filter((row) => !isBlank(row))
  if (written.length === 0) throw new Error('It is empty. Add a header row.')
  // An empty line after every row, as Python writes them on Windows, parts nothing.
  const all = written.length > 2 && given.length >= 2 * written.length - 1 ? written : given
  const isOneNamedColumn = written[0]?.cells.length === 1 && written[0].quoted && hasRowNames(written)
  const start = isOneNamedColumn ? 0 : (findAfterPreamble(all) ?? findHeader(all))
  const titles = all.slice(0, start).flatMap((row) => filled(row).join(', ') || [])
  const rows = all.slice(start).filter((row) => !isBlank(row))
  if (hasRowNames(rows)) {
    if (hasSplitNumbers(rows)) {
      throw new Error(
        'Each row has one cell more than the header. Quote numbers such as "1,200", or add a header cell.'
      )
    }
    rows[0]?.cells.unshift('')
  }
  const from = rows.reduce((least, row) => Math.min(least, startOf(row)), Infinity)
  const to = rows.reduce((most, row) => Math.max(most, endOf(row)), 0)
  if (rows.length * (to - from) > mostCells) {
    // Short rows are filled up, so one very long row can make a small file a vast table.
    if (rows.filter(({cells}) => cells.length * 2 > to).length * 2 > rows.length) throw tooManyCells()
    throw new Error(`One row has ${to} cells and most have far fewer. Give each row the same number.`)
  }
  return {titles, rows: rows.map(({cells}) => Array.from({length: to - from}, (_, index) => cells[from + index] ?? ''))}
}
