import {parse} from 'csv-parse/sync'
import {detectSeparator} from './separator.js'

export type Row = string[]

export const isBlank = (row: Row): boolean => row.every((cell) => cell.trim() === '')

function split(text: string, delimiter: string): Row[] {
  const settings = {delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true}
  try {
    return parse(text, {...settings, trim: true})
  } catch {
    // Trimming refuses text after a closing quote, as in `"Hello" she said`.
    return parse(text, {...settings, ltrim: true}).map((row) => row.map((cell) => cell.trimEnd()))
  }
}

/** The cells of a file's text. Throws the reason if they cannot be told apart. */
export function parseRows(text: string, isTsv: boolean): Row[] {
  const [line = '', declared] = /^"?sep=(.)"?[,;\t ]*(?:\n|$)/i.exec(text) ?? []
  const body = text.slice(line.length)
  const separator = declared ?? (isTsv && body.includes('\t') ? '\t' : detectSeparator(body))
  try {
    return split(body, separator)
  } catch (error) {
    if ((error as {code?: string}).code !== 'CSV_QUOTE_NOT_CLOSED') throw error
    // Many programs write tab-separated cells with no quoting at all.
    if (separator === '\t') return body.split('\n').map((row) => row.split('\t').map((cell) => cell.trim()))
    const row = (error as {records: number}).records + (line ? 2 : 1)
    throw new Error(`A quote in row ${row} is never closed. Close it, and double each quote inside the cell.`)
  }
}
