// "Ibid." and short titles: https://docs.citationstyles.org/en/stable/specification.html#choose
import type {CiteItem} from '../citeproc.js'

const [first, subsequent, ibid, ibidWithLocator] = [0, 1, 2, 3]
const nearNoteDistance = 5

const placeOf = ({label, locator}: CiteItem): string => (locator ? `${label} ${locator}` : '')

/** What one page has cited so far. */
export class Positions {
  readonly #notes = new Map<string, {first: number; last: number}>()
  #previous: {cites: CiteItem[]; note: number} = {cites: [], note: 0}

  /** `note` is the number of the footnote that the citation is in, or 0. */
  mark(cites: CiteItem[], note: number): void {
    const previous = this.#previous
    // "Ibid." could mean either of two works, or something in a footnote between.
    const isClear = previous.cites.length === 1 && note - previous.note <= 1
    for (const [index, cite] of cites.entries()) {
      const seen = this.#notes.get(cite.id)
      const before = index > 0 ? cites[index - 1] : isClear ? previous.cites[0] : undefined
      if (!seen) cite.position = first
      else if (before?.id !== cite.id || (before.locator && !cite.locator)) cite.position = subsequent
      else cite.position = placeOf(before) === placeOf(cite) ? ibid : ibidWithLocator
      if (seen && note > 0) {
        cite['near-note'] = note - seen.last <= nearNoteDistance
        cite['first-reference-note-number'] = seen.first
      }
      this.#notes.set(cite.id, {first: seen?.first || note, last: note})
    }
    this.#previous = {cites, note}
  }
}
