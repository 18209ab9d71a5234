// `\(…\)` and `\[…\]`. In Markdown these are escapes too, which they stay where nothing suggests a formula.
import {closingTag, type Meaning, nextMark, unclosedEnd} from './scan.js'

/** An escaped alert (`\[!NOTE\]`) or an empty box (`\[ \]`) is no formula. */
const opener = /\\(?:\(|\[(?!![A-Za-z]| ?\\\]))/y

/** The next `\[` or `\]`, or with `(` the next `\(` or `\)`, or -1. */
export function nextBracket(text: string, from: number, bracket: string): number {
  const marks = bracket === '(' ? ['\\(', '\\)'] : ['\\[', '\\]']
  return nextMark(text, from, (mark) => marks.includes(mark))
}

/** Whether a bare bracket closes the escaped one, as in `\[not a link]`. */
function isClosedAsProse(rest: string): boolean {
  let depth = 1
  for (const [mark] of rest.matchAll(/[()[\]]/g)) {
    depth += mark === '(' || mark === '[' ? 1 : -1
    if (depth === 0) return true
  }
  return false
}

export function readBracket(text: string, start: number): Meaning {
  const prose: Meaning = {kind: 'prose', end: start + 2}
  opener.lastIndex = start
  if (!opener.test(text)) return prose
  const bracket = text.charAt(start + 1)
  const next = nextBracket(text, start + 2, bracket)
  const inside = text.slice(start + 2, next === -1 ? undefined : next)
  if (next !== -1) {
    const closes = text[next + 1] !== bracket && !closingTag.test(inside)
    return closes ? {kind: bracket === '(' ? 'inline' : 'display', end: next + 2} : prose
  }
  // The start of a formula whose end has not been streamed yet. As Markdown its braces would make MDX throw.
  const isBegun = /^\[\s*$|^.\s/.test(bracket + inside) || (/\\[A-Za-z]|[{<]/.test(inside) && !isClosedAsProse(inside))
  return isBegun ? {kind: 'unclosed', end: unclosedEnd(text, start)} : prose
}
