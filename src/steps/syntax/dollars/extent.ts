// How far a `$$` that its own line does not close reaches.
import {nextFence} from './rules.js'

/** The quotes and lists around a block, as what each of its later lines must start with. */
export interface Margin {
  quotes: number
  /** After the last `>`. */
  indent: number
}

export interface LinePoint {
  line: number
  index: number
}

function widthOf(text: string): number {
  let width = 0
  for (const character of text) width += character === '\t' ? 4 - (width % 4) : 1
  return width
}

/** From what stands before a block on its first line. A footnote's later lines are indented by four. */
export function marginOf(prefix: string): Margin {
  const parts = prefix.replace(/\[\^[^\]]*\]:[ \t]*/, '    ').split(/> ?/)
  return {quotes: parts.length - 1, indent: widthOf(parts.at(-1) ?? '')}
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

/** The `$$` that closes one left open on line `from`. Only one that is `alone` on its line reaches past a blank line. */
export function closingFence(lines: string[], from: number, alone: boolean, margin: Margin): LinePoint | undefined {
  let lastBlank = 0
  for (let line = from + 1; line < lines.length; line++) {
    const {text, start, lazy} = contentOf(lines[line] ?? '', margin)
    if (lazy && (lastBlank || !text || containerStart.test(text))) return undefined
    if (boundary.test(text) || (lastBlank && tildeFence.test(text)) || (!text && !alone)) return undefined
    if (!text) lastBlank = line
    const index = nextFence(text, 0)
    if (index === -1) continue
    const place = {line, index: start + index}
    if (lastBlank && (index > 0 || (lastBlank === line - 1 && leadsIntoMath(lines, place, margin)))) return undefined
    return place
  }
  return undefined
}
