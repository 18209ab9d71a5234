import {Source} from '../../../core/source.js'
import {isBlockFormula} from '../../../core/tree/formula.js'
import type {Span} from './spans.js'

export interface Masked {
  source: Source
  /** As long as the source, so that every offset holds in both. */
  text: string
  /** The character that stands for each hidden one. The source does not have it. */
  filler: string
  /** By the offset of their first filler. */
  spans: Map<number, Span>
}

/** Rare punctuation, because a span starts and ends with punctuation, and emphasis next to it goes by that. */
const fillers = [...'⸀⸁⸆⸇⸈⸋⸎⸏⸐⸑⸒⸓⸔⸕⸖']

export const isBlock = ({node}: Span): boolean => isBlockFormula(node)

/** `from` is the end of the span before it. */
function standsAlone(span: Span, source: string, from: number): boolean {
  if (!isBlock(span)) return false
  const after = /[ \t]*(?:[\r\n]|$)/y
  after.lastIndex = span.end
  let before = span.start - 1
  while (source[before] === ' ' || source[before] === '\t') before--
  return after.test(source) && (from === 0 || before >= from)
}

export function mask(source: string, found: Span[]): Masked {
  const filler = fillers.find((each) => !source.includes(each)) ?? '\uFDD0'
  const spans = new Map<number, Span>()
  let text = ''
  for (const span of found) {
    // Like a formula between fences, a heading needs no blank line before or after it.
    text += source.slice(text.length, span.start) + (standsAlone(span, source, text.length) ? '# ' : '')
    spans.set(text.length, span)
    text += filler.repeat(span.end - text.length)
  }
  return {source: new Source(source), text: text + source.slice(text.length), filler, spans}
}

/** A masked formula is one line, so the place in a syntax error of Sätteri's may be too high on the page. */
export function withTruePlace(error: unknown, {source, text}: Masked): unknown {
  if (!(error instanceof Error) || !/^\d+:\d+:/.test(error.message)) return error
  error.message = error.message.replace(/^(\d+):(\d+):/, (_, line: string, column: string) => {
    const above = text.split('\n').slice(0, Number(line) - 1)
    const point = source.pointAt(above.reduce((sum, each) => sum + each.length + 1, Number(column) - 1))
    return `${point.line}:${point.column}:`
  })
  return error
}
