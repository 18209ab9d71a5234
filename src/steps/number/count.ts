// Numbers and ids for one page's entries. It knows nothing of nodes, so the site index uses it too.

import type {Entry, Target} from '../../core/model/targets.js'
import type {ResolvedOptions} from '../../core/options/types.js'
import {idClaimer, inNamespace} from '../../core/page/ids.js'
import {sectionNumbers} from './sections.js'

/** Where a page's counting starts. */
export interface Start {
  /** What stands before the dot in its numbers. */
  chapter?: string
  /** For each kind, how many numbers are used already. */
  counted?: Record<string, number>
}

/** a to z, then aa. */
function toLetters(index: number): string {
  return (index >= 26 ? toLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(97 + (index % 26))
}

function count(
  entries: Entry[],
  {chapter, counted}: Start,
  options: ResolvedOptions
): {targets: Target[]; counts: Map<string, number>} {
  const counts = new Map(Object.entries(counted ?? {}))
  const parts = new Map<number, number>()
  const nextSection = sectionNumbers()
  const targets: Target[] = []
  let stem = chapter
  for (const {kind, tags, caption, id, depth, parent, unnumbered} of entries) {
    const target: Target = {kind, tags, caption, id}
    targets.push(target)
    if (depth !== undefined) {
      const number = nextSection(depth, unnumbered)
      if (options.headings && options.headings.numbered) target.number = number
      if (options.numbering !== 'per-section' || depth !== 2 || number === undefined) continue
      stem = number
      counts.clear()
    } else if (parent !== undefined) {
      target.part = true
      if (unnumbered) continue
      const index = parts.get(parent) ?? 0
      parts.set(parent, index + 1)
      target.letter = toLetters(index)
      target.number = targets[parent]?.number?.concat(target.letter)
    } else if (options.numbering && !unnumbered) {
      counts.set(kind, (counts.get(kind) ?? 0) + 1)
      target.number = `${stem === undefined ? '' : `${stem}.`}${counts.get(kind)}`
    }
  }
  return {targets, counts}
}

function identify(targets: Target[], taken: Set<string>, options: ResolvedOptions): void {
  const claim = idClaimer(taken)
  const wanted = targets.flatMap((target) => {
    const kind = options.kinds[target.kind]
    const name = target.tags[0] ?? target.number?.replaceAll('.', '-')
    return kind && name && !target.id && target.kind !== 'section'
      ? {target, id: inNamespace(`${kind.idPrefix}-${name}`, options)}
      : []
  })
  // A tag's id is what other sites link to, so it goes before a suffixed one, and both before a number's.
  for (const {target, id} of wanted) if (target.tags.length > 0 && !taken.has(id)) target.id = claim(id)
  for (const {target, id} of wanted) if (target.tags.length > 0) target.id ??= claim(id)
  for (const {target, id} of wanted) target.id ??= claim(id)
}

/** A target for each entry, and the counts that the next page goes on from. */
export function numberEntries(
  entries: Entry[],
  takenIds: Iterable<string>,
  start: Start,
  options: ResolvedOptions
): {targets: Target[]; counted: Record<string, number>} {
  const {targets, counts} = count(entries, start, options)
  if (options.generateId) identify(targets, new Set(takenIds), options)
  return {targets, counted: Object.fromEntries(counts)}
}
