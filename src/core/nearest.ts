import {distance} from 'fastest-levenshtein'

/** The candidate that is the fewest edits from `word`, if it is at most `limit` edits away. */
export function nearest(word: string, candidates: Iterable<string>, limit = Infinity): string | undefined {
  const wanted = word.toLowerCase()
  let best: string | undefined
  let fewest = limit + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits < fewest) [best, fewest] = [candidate, edits]
  }
  return best
}
