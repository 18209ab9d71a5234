// Which dollars open and close a formula, within one run of text.

/** What a dollar starts. `end` is the index after it. */
export interface DollarMeaning {
  kind: 'inline' | 'display' | 'unclosed' | 'prose'
  end: number
}

const space = /[ \t\r\n]/
const latinOrDigit = /[\p{Script=Latin}\d]/u
const variableStart = /[\p{Script=Latin}{]/u

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(text)
}

const ticks = /`+/g
const ticksOrLineEnd = /`+|[\r\n]/g

/** The end of the code span that a run of backticks opens, or of the run if it opens none. */
function afterCode(text: string, start: number, size: number, stops: RegExp): number {
  for (let run = search(stops, text, start + size); run?.[0][0] === '`'; run = stops.exec(text)) {
    if (run[0].length === size) return run.index + size
  }
  return start + size
}

const escapeCodeOrDollar = /\\[^\r\n]|`+|\$/g

/** The next dollar that is neither escaped nor in a code span on its line, or -1. */
function nextDollar(text: string, from: number): number {
  for (let index = from; ; ) {
    const found = search(escapeCodeOrDollar, text, index)
    if (!found || found[0] === '$') return found?.index ?? -1
    index = found[0][0] === '`' ? afterCode(text, found.index, found[0].length, ticksOrLineEnd) : found.index + 2
  }
}

/** The next `$$` that can close a formula, or -1. */
export function nextFence(text: string, from: number): number {
  let index = nextDollar(text, from)
  while (index !== -1 && text[index + 1] !== '$') index = nextDollar(text, index + 1)
  return index
}

/** The next unescaped dollar, unless it has a space before it or stands in a code span. */
function inlineCloser(text: string, from: number): number {
  let codeEnd = 0
  let escapeEnd = 0
  for (let index = from; ; ) {
    const found = search(escapeCodeOrDollar, text, index)
    if (!found) return -1
    if (found[0] === '$') {
      const spaced = found.index !== escapeEnd && space.test(text.charAt(found.index - 1))
      return spaced || found.index < codeEnd ? -1 : found.index
    }
    index = found.index + found[0].length
    if (found[0][0] === '\\') escapeEnd = index
    else if (found.index >= codeEnd) codeEnd = afterCode(text, found.index, found[0].length, ticks)
  }
}

function inlineEnd(text: string, start: number, before: string): number | undefined {
  const first = text.charAt(start + 1)
  if (first === '`') {
    const tick = text.indexOf('`', start + 2)
    if (tick > start + 2 && text[tick + 1] === '$') return tick + 2
  }
  if (space.test(first) || (/[/,.;:)]/.test(first) && latinOrDigit.test(before))) return undefined
  const close = inlineCloser(text, start + 1)
  if (close === -1) return undefined
  const after = text.charAt(close + 1)
  if (/\d/.test(after) && first !== '\\') return undefined
  return /[/:]/.test(text.charAt(close - 1)) && variableStart.test(after) ? undefined : close + 1
}

const closingTagOrHeadingId = /<(\/?)([A-Za-z][\w.:-]*|(?=>))|\\\{#[^\s{}]+\}$/g

/**
 * An unclosed `$$` takes the rest of the text, short of what belongs to its surroundings: the closing tag of an
 * element that it stands in, or a heading's id as Docusaurus escapes it.
 */
function unclosedEnd(text: string, start: number): number {
  const opened = new Map<string, number>()
  for (let found = search(closingTagOrHeadingId, text, start); found; found = closingTagOrHeadingId.exec(text)) {
    const [, slash, name] = found
    const depth = name === undefined ? -1 : (opened.get(name) ?? 0) + (slash ? -1 : 1)
    if (name === undefined || depth < 0) return found.index
    opened.set(name, depth)
  }
  return start + text.slice(start).trimEnd().length
}

const notDollar = /[^$]|$/g

/** Reads the dollar at `start`, which follows the character `before`. */
export function readDollar(text: string, start: number, before: string, singleDollar: boolean): DollarMeaning {
  if (text[start + 1] !== '$') {
    const end = singleDollar ? inlineEnd(text, start, before) : undefined
    return end === undefined ? {kind: 'prose', end: start + 1} : {kind: 'inline', end}
  }
  if (text[start + 2] === '$') return {kind: 'prose', end: search(notDollar, text, start)?.index ?? text.length}
  const close = nextFence(text, start + 2)
  return close === -1 ? {kind: 'unclosed', end: unclosedEnd(text, start)} : {kind: 'display', end: close + 2}
}

/** Where a line has a `$$` that it does not close, or -1. */
export function openFence(line: string, from: number, singleDollar: boolean): number {
  for (let index = nextDollar(line, from); index !== -1; ) {
    const {kind, end} = readDollar(line, index, line.charAt(index - 1), singleDollar)
    if (kind === 'unclosed') return index
    index = nextDollar(line, end)
  }
  return -1
}
