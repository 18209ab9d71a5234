import {type Delimiters, formulasIn} from './rules.js'

interface MdxError extends Error {
  source?: string
  reason?: string
  line?: number
  column?: number
}

const advice =
  "The dollars around this place are not read as a formula. If they are one, take out the spaces just inside them, or set `math.dollars: 'remark-math'` in remark-figura's options."

/** Whether remark-math would read a formula at this place. The end of a paragraph counts for a brace left open. */
function isBetweenDollars(text: string, line: number, column: number, delimiters: Delimiters): boolean {
  const lines = text.split(/\r\n?|\n/)
  const first = lines.findLastIndex((each, index) => index < line - 1 && each.trim() === '') + 1
  const last = lines.findIndex((each, index) => index >= line && each.trim() === '')
  const paragraph = lines.slice(first, last === -1 ? undefined : last).join('\n')
  const place = lines.slice(first, line - 1).reduce((sum, each) => sum + each.length + 1, column - 1)
  const atEnd = place >= paragraph.trimEnd().length
  const rules = {...delimiters, brackets: false, dollars: 'remark-math' as const, canTypeset: () => false}
  return [...formulasIn(paragraph, rules)].some(
    ({start, end}) => start < place && (place <= end || atEnd) && /[{<]/.test(paragraph.slice(start, end))
  )
}

/** Names the way out in an error that MDX threw at TeX which remark-math would have kept from it. */
export function explainMdxError(thrown: unknown, text: string, delimiters: Delimiters): void {
  if (delimiters.dollars !== 'pandoc' || !(thrown instanceof Error)) return
  const error: MdxError = thrown
  const {source, line, column} = error
  if (!source?.includes('mdx') || !line || !column || !isBetweenDollars(text, line, column, delimiters)) return
  error.message = `${error.message}. ${advice}`
  error.reason = error.message
}
