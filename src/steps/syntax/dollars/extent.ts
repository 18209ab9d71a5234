// How far a formula that its own line does not close reaches.
import type {TokenizeContext} from 'micromark-util-types'
import {nextBracket} from './brackets.js'
import {type LinePoint, type MathPage, mathPage} from './lines.js'
import {nextFence} from './scan.js'

/** The quotes and lists around a block, as what each of its later lines must start with. */
export interface Margin {
  quotes: number
  /** After the last `>`. */
  indent: number
}

function widthOf(text: string): number {
  let width = 0
  for (const character of text) width += character === '\t' ? 4 - (width % 4) : 1
  return width
}

/** From what stands before a block on its first line. A footnote's later lines are indented by four. */
function marginOf(prefix: string): Margin {
  const parts = prefix.replace(/\[\^[^\]]*\]:[ \t]*/, '    ').split(/> ?/)
  return {quotes: parts.length - 1, indent: widthOf(parts.at(-1) ?? '')}
}

/** The margin of the block that starts here. */
export function marginAt(context: TokenizeContext): Margin {
  const last = context.events.at(-1)?.[1]
  const {line, column} = last?.type === 'linePrefix' ? last.start : context.now()
  return marginOf(mathPage(context).lines[line]?.slice(0, column - 1) ?? '')
}

interface Content {
  /** Without the margin and any further indent. */
  text: string
  start: number
  /** It lacks part of the margin. */
  lazy: boolean
}

const quoteMarker = /[ \t]*> ?/y

export function contentOf(line: string, margin: Margin): Content {
  let [quotes, start] = [0, 0]
  quoteMarker.lastIndex = 0
  for (; quotes < margin.quotes && quoteMarker.test(line); quotes++) start = quoteMarker.lastIndex
  const text = line.slice(start).replace(/^[ \t]+/, '')
  const indent = widthOf(line.slice(start, line.length - text.length))
  return {
    text,
    start: line.length - text.length,
    lazy: quotes < margin.quotes || (text !== '' && indent < margin.indent)
  }
}

const containerStart = /^(?:>|(?:[-+*]|\d{1,9}[.)])(?:[ \t]|$))/
/** No TeX starts like this: a code fence, a directive's fence, or a closing tag. */
const boundary = /^(?:```|:::|<\/[A-Za-z])/
const tildeFence = /^~{3,}[\w-]*$/
/** What may follow a closing fence: a tag, attributes, or a caption. */
const label = /^(?:#|\{#|> ?>)/

/** Whether math follows a `$$` that starts its line. */
function leadsIntoMath(lines: string[], {line, index}: LinePoint, margin: Margin): boolean {
  const next = contentOf(lines[line + 1] ?? '', margin)
  const after = lines[line]?.slice(index + 2).trim() || (next.lazy ? '' : next.text)
  return after !== '' && !label.test(after) && !boundary.test(after)
}

interface ReachedLine extends Content {
  line: number
  /** The number of the last blank line above it, or 0. */
  lastBlank: number
}

/** The lines below `from` that a formula which is open there can reach. */
export function* linesInReach(
  lines: string[],
  from: number,
  pastBlanks: boolean,
  margin: Margin
): Generator<ReachedLine> {
  let lastBlank = 0
  for (let line = from + 1; line < lines.length; line++) {
    const {text, start, lazy} = contentOf(lines[line] ?? '', margin)
    if (lazy && (lastBlank || !text || containerStart.test(text))) return
    if (boundary.test(text) || (lastBlank && tildeFence.test(text)) || (!text && !pastBlanks)) return
    if (text) yield {text, start, lazy, line, lastBlank}
    else lastBlank = line
  }
}

/** What closes the `$$` or `\[` at `open`. Only one that is `alone` on its line reaches past a blank line. */
export function closingFence(page: MathPage, open: LinePoint, alone: boolean, margin: Margin): LinePoint | undefined {
  const {lines} = page
  const isBracket = lines[open.line]?.[open.index] === '\\'
  for (const {text, start, line, lastBlank} of linesInReach(lines, open.line, alone, margin)) {
    const index = isBracket ? nextBracket(text, 0, '[') : nextFence(text, 0)
    if (index === -1) continue
    const place = {line, index: start + index}
    if (isBracket) return text[index + 1] === ']' ? place : undefined
    if (!lastBlank) return place
    const mayOpen = lastBlank === line - 1 && leadsIntoMath(lines, place, margin)
    return index > 0 || (mayOpen && !(text.trimEnd() === '$$' && page.fencesPairUp())) ? undefined : place
  }
  return undefined
}
