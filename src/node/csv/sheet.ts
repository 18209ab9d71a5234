import {isBlank, type Row} from './rows.js'

export interface Sheet {
  /** The lines above the header. */
  titles: string[]
  /** The header and the rows below it, all of one length. */
  rows: Row[]
}

/** Short rows are filled up, so one very long row could make a small file a vast table. */
const mostAddedCells = 1_000_000
const mostTitles = 5

const filled = (row: Row): Row => row.filter((cell) => cell.trim() !== '')
const hasNumber = (row: Row): boolean => row.some((cell) => /^[-+]?\d[\d.,]*$/.test(cell))

/** The index of the header: the first row with several cells, unless what is above it is no title. */
function findHeader(rows: Row[]): number {
  const first = rows.findIndex((row) => filled(row).length > 1)
  const header = rows[first]
  const below = rows.findIndex((row, index) => index > first && !isBlank(row))
  const above = rows.slice(0, first)
  // Otherwise it is a table whose first column alone is filled for a while.
  if (!header || below < 0 || above.filter((row) => !isBlank(row)).length > mostTitles) return 0
  const column = header.findIndex(Boolean)
  // `,2024` is a header with an empty corner.
  const corner = above.findIndex((row) => row.findIndex(Boolean) > column)
  if (corner >= 0) return corner
  // `Name,` above `Ada,36` is a header too, though a spreadsheet pads a title in the same way.
  const last = above.at(-1)
  if (last && !isBlank(last) && last.length > 1 && filled(header).length === 2 && hasNumber(header)) return first - 1
  // `Sales, 2024` is a title if an empty row parts it from a wider one.
  const wider = rows[below]
  return wider && below > first + 1 && wider.findLastIndex(Boolean) >= header.length ? below : first
}

/** Parts the title from the table, and drops empty rows and the empty columns at either side. */
export function toSheet(all: Row[]): Sheet {
  const header = findHeader(all)
  const titles = all.slice(0, header).flatMap((row) => filled(row).join(', ') || [])
  const rows = all.slice(header).filter((row) => !isBlank(row))
  if (rows.length === 0) throw new Error('It is empty. Add a header row.')
  const from = rows.reduce((least, row) => Math.min(least, row.findIndex(Boolean)), Infinity)
  const to = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0)
  if (rows.reduce((sum, row) => sum + Math.max(0, to - row.length), 0) > mostAddedCells) {
    throw new Error(`One row has ${to} cells and most have far fewer. Give each row the same number.`)
  }
  return {titles, rows: rows.map((row) => Array.from({length: to - from}, (_, index) => row[from + index] ?? ''))}
}
