// `\begin{align}…\end{align}` with no dollars around it.
import {linesInReach, type Margin} from './extent.js'
import type {LinePoint, MathPage} from './lines.js'

const names =
  'equation|(?:fl)?align|alignat|gather|multline|eqnarray|subequations|displaymath|aligned(?:at)?|gathered|split|d?r?cases|d?array|(?:[pbBvV]|small)?matrix|CD'

const opening = new RegExp(String.raw`^\\begin ?\{(?:${names})\*?\}`)

export const opensEnvironment = (text: string): boolean => opening.test(text)

/** A comment and a code span hold no command. A `%` after a digit may be a percent sign. */
const command = /\\(begin|end) ?\{([A-Za-z]+\*?)\}|\\.|(?<!\d)%.*|`[^`]*`/g

/** Pairs the `\begin`s and `\end`s of a text that is given piece by piece. `Place` says where one is. */
export class Nesting<Place> {
  readonly #open = new Map<string, Place[]>()

  /** The begin and the end of each environment that ends in this piece. `placeAt` is given an index in it. */
  read(text: string, placeAt: (index: number) => Place): [Place, Place][] {
    const closed: [Place, Place][] = []
    for (const {0: typed, 1: verb, 2: name, index} of text.matchAll(command)) {
      if (name === undefined) continue
      const open = this.#open.get(name) ?? []
      this.#open.set(name, open)
      if (verb === 'begin') open.push(placeAt(index))
      else if (open.length > 0) closed.push([open.pop() as Place, placeAt(index + typed.length)])
    }
    return closed
  }

  get unclosed(): Place[] {
    return [...this.#open.values()].flat()
  }
}

/** The place after the `\end` of the environment that begins at `open`. */
export function environmentEnd(page: MathPage, open: LinePoint, margin: Margin): LinePoint | undefined {
  const {lines, environmentEnds: ends} = page
  const keyOf = ({line, index}: LinePoint): string => `${line} ${index} ${margin.quotes} ${margin.indent}`
  const key = keyOf(open)
  if (ends.has(key)) return ends.get(key)
  // What one search learns of later environments is kept, so that a run of unclosed ones is searched once.
  const nesting = new Nesting<LinePoint>()
  const isClosedOn = (line: number, start: number): boolean => {
    const text = lines[line]?.slice(start) ?? ''
    for (const [begin, end] of nesting.read(text, (index) => ({line, index: start + index})))
      ends.set(keyOf(begin), end)
    return ends.has(key)
  }
  if (isClosedOn(open.line, open.index)) return ends.get(key)
  for (const {line, start} of linesInReach(lines, open.line, true, margin)) {
    if (isClosedOn(line, start)) return ends.get(key)
  }
  for (const begin of nesting.unclosed) ends.set(keyOf(begin), undefined)
  return undefined
}
