// Cuts one row into cells. CSV libraries commit to a quote as soon as they meet it, but many files hold quotes that
// are only text, and telling which takes a second reading of the same row.

export interface Row {
  cells: string[]
  /** Its first cell stood in quotes. */
  quoted: boolean
}

export interface RowReading extends Row {
  /** Where the next row starts. */
  end: number
  /** How many cells hold a quote that was taken as text. */
  strays: number
  /** One of those cells opens with it, and nothing closes it on its line. */
  unclosed: boolean
}

/**
 * What a quote at the start of a cell may do:
 * - `lines`: enclose anything, as in RFC 4180;
 * - `line`: enclose only text of its own line;
 * - `ditto`: the same, unless it is alone in its cell;
 * - `nothing`: it is text.
 */
export type Quoting = 'lines' | 'line' | 'ditto' | 'nothing'

export const isBlank = ({cells}: Row): boolean => cells.every((cell) => cell.trim() === '')

export type RowReader = (start: number, quoting: Quoting) => RowReading

/** With `backslashes`, `\"` in a quoted cell is a quote. */
export function rowReader(text: string, separator: string, backslashes: boolean): RowReader {
  const escaped = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`
  const [space, plain, end] = [`[^\\S\\n${escaped}]*`, `[^\\n${escaped}]*`, `(?=[\\n${escaped}]|$)`]
  const enclosed = (not: string): string =>
    backslashes ? `[^"\\\\${not}]*(?:(?:""|\\\\[^${not}])[^"\\\\${not}]*)*` : `[^"${not}]*(?:""[^"${not}]*)*`
  const quotedCell = (not: string): string => `${space}"(${enclosed(not)})"${space}${end}`
  // As in `"Yes, sir," she said`. No speech runs across a tab.
  const speech = separator === '\t' ? plain : `(?:${space}"[^"\\n]*")?${plain}`
  const patterns: Record<Quoting, RegExp> = {
    lines: new RegExp(`${quotedCell('')}|${speech}`, 'y'),
    line: new RegExp(`${quotedCell('\\n')}|${speech}`, 'y'),
    ditto: new RegExp(`${space}"${space}${end}|${quotedCell('\\n')}|${speech}`, 'y'),
    nothing: new RegExp(plain, 'y')
  }
  // A writer that leaves a backslash single, as in `C:\temp`, has doubled none.
  const doubles = backslashes && !text.replace(/\\["\\]/g, '').includes('\\')
  const escapes = doubles ? /""|\\["\\]/g : backslashes ? /""|\\"/g : /""/g

  return (start, quoting) => {
    const pattern = patterns[quoting]
    const row: RowReading = {cells: [], quoted: false, end: start, strays: 0, unclosed: false}
    do {
      pattern.lastIndex = row.end
      const [typed = '', inner] = pattern.exec(text) ?? []
      row.end += typed.length + 1
      const cell = inner?.replace(escapes, (pair) => pair.charAt(1)) ?? typed.trim()
      if (inner !== undefined) row.quoted ||= row.cells.length === 0
      else if (cell.includes('"')) {
        row.strays++
        row.unclosed ||= cell.length > 1 && cell.lastIndexOf('"') === 0
      }
      row.cells.push(cell)
    } while (text[row.end - 1] === separator)
    return row
  }
}
