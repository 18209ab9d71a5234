import type {Literal, Nodes, Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'

export type Position = NonNullable<Nodes['position']>
export type Point = Position['start']

const spelling = /\\[!-/:-@[-`{-~]|&#?\w{1,32};/y

/** How far ahead a character is looked for: past the `>` and indent that open a line. */
const reach = 256

/** The offset in `typed` of each character of `value`, and of its end. Raw HTML keeps its escapes as typed. */
function align(value: string, typed: string, raw: boolean): Int32Array {
  const offsets = new Int32Array(value.length + 1)
  let cursor = 0
  for (let index = 0; index < value.length; ) {
    // A host may have swapped a character (smart quotes), so one that is not near is skipped.
    const last = Math.min(typed.length, cursor + (value.charCodeAt(index) < 128 || index === 0 ? reach : 8))
    let [found, width, length] = [cursor, 0, 1]
    for (; found < last; found++) {
      spelling.lastIndex = found
      const written = !raw && (typed[found] === '\\' || typed[found] === '&') ? spelling.exec(typed)?.[0] : undefined
      const meant = written && decodeString(written)
      if (written && meant && value.startsWith(meant, index)) [width, length] = [written.length, meant.length]
      else if (typed[found] === value[index]) width = 1
      if (width > 0) break
    }
    offsets.fill(width > 0 ? found : cursor, index, index + length)
    if (width > 0) cursor = found + width
    index += length
  }
  offsets[value.length] = cursor
  return offsets
}

/** The points that `near` made. They keep their offsets, since rehype-raw asserts that a point has one. */
const approximate = new WeakSet<Point>()

function lineStartsOf(text: string): number[] {
  const starts = [0]
  const lineEnd = /\r\n?|\n/g
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex)
  return starts
}

/** A file's text, for what the tree does not hold: escapes, and the place of a character inside a node. */
export class Source {
  readonly text: string
  #lineStarts: number[] | undefined
  readonly #alignments = new WeakMap<Literal, {value: string; offsets?: Int32Array}>()

  constructor(text: string) {
    // The parser does not count a byte-order mark.
    this.text = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text
  }

  /** A node as it was typed, where that is known. */
  of({position}: Pick<Nodes, 'position'>): string | undefined {
    if (!position || approximate.has(position.start) || approximate.has(position.end)) return undefined
    const [start, end] = [position.start.offset, position.end.offset]
    return start === undefined || end === undefined || end > this.text.length ? undefined : this.text.slice(start, end)
  }

  pointAt(offset: number): Point {
    this.#lineStarts ??= lineStartsOf(this.text)
    const starts = this.#lineStarts
    let low = 0
    let high = starts.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if ((starts[middle] ?? 0) <= offset) low = middle
      else high = middle - 1
    }
    return {line: low + 1, column: offset - (starts[low] ?? 0) + 1, offset}
  }

  /** The offset in the file of a character of a text node. */
  offsetOf(node: Literal, index: number): number | undefined {
    const typed = this.of(node)
    const start = node.position?.start.offset
    if (typed === undefined || start === undefined) return undefined
    let known = this.#alignments.get(node)
    if (known?.value !== node.value) {
      const offsets = typed === node.value ? undefined : align(node.value, typed, node.type !== 'text')
      known = {value: node.value, offsets}
      this.#alignments.set(node, known)
    }
    return start + (known.offsets?.[index] ?? index)
  }

  /** The place of a part of a text node, or of all of it where the source is not at hand. */
  span(node: Literal, from: number, to: number): Position | undefined {
    const start = this.offsetOf(node, from)
    const end = this.offsetOf(node, to)
    return start === undefined || end === undefined
      ? node.position
      : {start: this.pointAt(start), end: this.pointAt(end)}
  }

  /** The place of text that starts at or soon after `offset`. */
  locate(value: string, offset: number): Position {
    const offsets = align(value, this.text.slice(offset, offset + 2 * value.length + reach), false)
    return {start: this.pointAt(offset + (offsets[0] ?? 0)), end: this.pointAt(offset + (offsets.at(-1) ?? 0))}
  }

  /** Whether a punctuation mark was typed with a backslash or as a character reference. */
  isEscaped(node: Text, index: number): boolean {
    const offset = this.offsetOf(node, index)
    const typed = offset === undefined ? undefined : this.text[offset]
    if (typed !== node.value[index]) return typed === '\\' || typed === '&'
    return typed === '\\' && this.text[(offset ?? 0) + 1] === '\\' && node.value[index + 1] !== '\\'
  }

  /** A part of a text node as a node of its own. */
  slice(node: Text, from: number, to: number = node.value.length): Text {
    const data = node.data?.figuraVerbatim && {data: {figuraVerbatim: true}}
    return {type: 'text', value: node.value.slice(from, to), ...data, position: this.span(node, from, to)}
  }
}

/** The place from the start of one node to the end of another. */
export function between(
  first: Pick<Nodes, 'position'> | undefined,
  last: Pick<Nodes, 'position'> | undefined
): Position | undefined {
  const [start, end] = [first?.position?.start, last?.position?.end]
  return start && end ? {start, end} : (first?.position ?? last?.position)
}

/** A place for text that is not a copy of the source there: good for a message, and never read back. */
export function near({position}: Pick<Nodes, 'position'>): Position | undefined {
  if (!position) return undefined
  const [start, end] = [{...position.start}, {...position.end}]
  approximate.add(start).add(end)
  return {start, end}
}
