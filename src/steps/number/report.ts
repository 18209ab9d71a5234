// What is said about tags that are unknown, ambiguous or used twice.

import type {RequestItem} from '../../core/model/request.js'
import type {Entry} from '../../core/model/targets.js'
import {nearest} from '../../core/nearest.js'
import type {Page} from '../../core/page/page.js'
import type {Position} from '../../core/source.js'
import {type Catalogue, keyOf} from './catalogue.js'
import type {Failure} from './resolver.js'

const spell = ({kind, tag}: RequestItem, {options}: Page): string =>
  `${(options.kinds[kind] || undefined)?.refPrefix ?? ''}${tag}`

export function reportDuplicates(entries: Entry[], page: Page): void {
  const firsts = new Map<string, Entry>()
  const place = ({position}: Entry): string =>
    `${(position?.start.line ?? 1) + page.host.lineOffset}:${position?.start.column ?? 1}`
  for (const entry of entries) {
    for (const tag of entry.tags) {
      const key = keyOf(entry.kind, tag)
      const first = firsts.get(key)
      if (!first) firsts.set(key, entry)
      // Headings with the same text are no mistake. Their ids differ where they have any.
      else if (entry.depth === undefined || entry.id !== undefined) {
        const name = spell({kind: entry.kind, tag}, page)
        const reason = `\`${name}\` is defined at ${place(first)} and again at ${place(entry)}. References go to the first; rename one.`
        page.report('duplicate-tag', reason, entry.position)
      }
    }
  }
}

/** How many tags one page may compare for suggestions, so that many unknown references stay cheap. */
const comparisons = 100_000

export function failureReporter(
  catalogue: Catalogue,
  page: Page
): (failure: Failure, place: Position | undefined) => void {
  let kindsByTag: Map<string, string[]> | undefined
  let budget = comparisons

  function suggest({kind, tag}: RequestItem): RequestItem | undefined {
    if (!kindsByTag) {
      kindsByTag = new Map()
      for (const target of catalogue.all()) {
        for (const each of target.tags) {
          const name = target.kind === 'section' ? each.replace(/^sec[:-]/, '') : each
          const kinds = kindsByTag.get(name) ?? []
          if (!kinds.includes(target.kind)) kindsByTag.set(name, [...kinds, target.kind])
        }
      }
    }
    let meant = kindsByTag.has(tag) ? tag : undefined
    if (meant === undefined && budget > 0) {
      budget -= kindsByTag.size
      // A page has many headings, and one of them is near to anything.
      const likely = [...kindsByTag].filter(([, kinds]) =>
        kinds.some((each) => (each === 'section') === (kind === 'section'))
      )
      meant = nearest(
        tag,
        likely.map(([name]) => name)
      )
    }
    const kinds = kindsByTag.get(meant ?? '') ?? []
    return meant === undefined ? undefined : {kind: kinds.includes(kind) ? kind : (kinds[0] ?? kind), tag: meant}
  }

  return ({item, candidates}, place) => {
    const name = spell(item, page)
    if (candidates.length > 1) {
      const paths = candidates.slice(0, 10).map((target) => target.page?.path)
      const more = candidates.length > paths.length ? ` and ${candidates.length - paths.length} more` : ''
      page.report(
        'ambiguous-reference',
        `\`${name}\` is on several pages (${paths.join(', ')}${more}), so it stays as typed. Give each its own tag.`,
        place
      )
    } else if (!/^\d+$/.test(item.tag) && page.options.onProblem['unknown-reference'] !== 'ignore') {
      const meant = suggest(item)
      const how =
        item.kind === 'section' ? `End a heading with \`{#${item.tag}}\`` : `End a caption with \`#${item.tag}\``
      const mend = meant
        ? `Did you mean \`${spell(meant, page)}\`?`
        : `${how}, or put a backslash before the colon to keep it as text.`
      page.report('unknown-reference', `Nothing has the tag of \`${name}\`, so it stays as typed. ${mend}`, place)
    }
  }
}
