// How labels and references read in a language.

import {findLanguage} from '../../core/locales/index.js'
import type {Locale} from '../../core/locales/locale.js'
import type {Request} from '../../core/model/request.js'
import type {Words} from '../../core/model/site-index.js'
import type {Target} from '../../core/model/targets.js'
import {endsInKindWord} from '../../core/options/kind-words.js'
import {capitalise, wordOf} from '../../core/options/kinds.js'
import type {ResolvedOptions} from '../../core/options/types.js'
import {toRanges} from './ranges.js'

/** A part of a resolved reference: plain words, or words that link to a target. */
export type Piece = string | {target: Target; words: Words}

export interface Cited {
  target: Target
  /** The author's word in place of the kind's name. Empty for a bare number. */
  word?: string
  suffix?: string
}

/** How a reference as a whole was written. */
type Manner = Pick<Request, 'capitalised' | 'lead' | 'parenthesised'>

export class Wording {
  #list: Intl.ListFormat | undefined
  readonly #leads = new Map<string, RegExp>()

  constructor(
    readonly options: ResolvedOptions,
    readonly locale: Locale,
    /** What stands for a target that has no number. */
    readonly captionOf: (target: Target) => Words
  ) {}

  #name(kind: string, form: 'name' | 'plural' = 'name'): string {
    return (this.options.kinds[kind] || undefined)?.[form] ?? kind
  }

  /** The word that a reference gives a kind. */
  #refName(key: string, several: boolean, {capitalised}: Manner): string {
    const kind = this.options.kinds[key] || undefined
    const [name, own] = [this.#name(key, several ? 'plural' : 'name'), kind?.[several ? 'refPlural' : 'refName']]
    return own === undefined || own === name ? name : capitalised ? capitalise(own) : own
  }

  /** Whether the author has typed the kind's word right before the reference. "the figure" is a noun like any other. */
  #isSaid(key: string, {lead}: Manner): boolean {
    const kind = this.options.kinds[key]
    if (!lead || !kind) return false
    const pattern = this.#leads.get(key) ?? endsInKindWord(key, kind, this.locale)
    this.#leads.set(key, pattern)
    const word = pattern.exec(lead)?.[1]
    const isOurs = kind.refName !== kind.name && (word === kind.refName || word === kind.refPlural)
    return word !== undefined && (isOurs || !/^\p{Ll}/u.test(word))
  }

  /** The words before and after the numbers of a label. */
  #frame(kind: string, name: string): [string, string] {
    if (name === '') return ['', '']
    if (name.includes('%s')) return [name.slice(0, name.indexOf('%s')), name.slice(name.indexOf('%s') + 2)]
    const {orders = {}, order = '{name} {number}'} = this.locale
    const [before = '', after = ''] = ((Object.hasOwn(orders, kind) && orders[kind]) || order).split('{number}')
    return [before.replace('{name}', () => name), after.replace('{name}', () => name)]
  }

  #ordinal(name: string): string {
    return (name && !name.includes('%s') && this.locale.ordinal) || ''
  }

  /** "Figure 1", or nothing for a target with no number. */
  label({kind, number}: Target, name = this.#name(kind)): string | undefined {
    const [before, after] = this.#frame(kind, name)
    return number && before + number + this.#ordinal(name) + after
  }

  /** Whether the number alone would not tell which page is meant. */
  #needsPage({page, number, kind}: Target): boolean {
    if (!page?.title || number === undefined) return false
    return kind === 'section' || !page.runsOn
  }

  #single({target, word}: Cited, name: string, {parenthesised}: Manner): Piece[] {
    const label = parenthesised && target.number ? `(${target.number})` : this.label(target, name)
    const caption = label ? [] : this.captionOf(target)
    const words = label
      ? [label]
      : caption.length > 0
        ? [...(word ? [`${word} `] : []), ...caption]
        : [word || wordOf(this.#name(target.kind))]
    return [{target, words: this.#needsPage(target) && word !== '' ? [...words, ` (${target.page?.title})`] : words}]
  }

  #join(items: Piece[][]): Piece[] {
    if (items.length === 1) return items.flat()
    const tag = this.options.locale.replaceAll('_', '-')
    const language = findLanguage(tag)
    this.#list ??= new Intl.ListFormat(language !== 'en' || /^en\b/i.test(tag) ? [tag, language] : language)
    // Some languages choose the conjunction by the word after it.
    const texts = items.map(([first]) => String(typeof first === 'object' ? first.words[0] : first))
    let index = 0
    return this.#list
      .formatToParts(texts)
      .flatMap(({type, value}) => (type === 'element' ? (items[index++] ?? []) : value))
  }

  #several([first, ...more]: [Cited, ...Cited[]], manner: Manner): Piece[] {
    const {target, word} = first
    const name = word ?? (this.#isSaid(target.kind, manner) ? '' : this.#refName(target.kind, more.length > 0, manner))
    if (more.length === 0) return [...this.#single(first, name, manner), first.suffix ?? '']
    const [before, after] = this.#frame(target.kind, name)
    const link = (each: Target): Piece => ({target: each, words: [each.number ?? '']})
    const ranges = toRanges([target, ...more.map((each) => each.target)])
    const numbers = ranges.map((ends) => [
      ...ends.flatMap((end, index) => (index > 0 ? ['–', link(end)] : link(end))),
      this.#ordinal(name)
    ])
    return [
      before,
      ...this.#join(numbers),
      after,
      this.#needsPage(target) && word !== '' ? ` (${target.page?.title})` : ''
    ]
  }

  /** "Figures 1–3 and Table 1": sorted within each kind, and without repeats. */
  reference(cited: Cited[], manner: Manner = {}): Piece[] {
    const groups = new Map<unknown, [Cited, ...Cited[]]>()
    const words = new Map<string, string | undefined>()
    const seen = new Set<Target>()
    for (const {target, word: own, suffix} of cited) {
      if (seen.has(target) && !suffix) continue
      seen.add(target)
      // A word holds for the later items of its kind: `[Plates @fig:a; @fig:b]`.
      const word = own ?? words.get(target.kind)
      words.set(target.kind, word)
      const key =
        target.number && !suffix
          ? JSON.stringify([target.kind, word, this.#needsPage(target) && target.page?.path])
          : {}
      const group = groups.get(key)
      if (group) group.push({target, word})
      else groups.set(key, [{target, word, suffix}])
    }
    return this.#join(
      [...groups.values()].map((group, index) => this.#several(group, index === 0 ? manner : {}).filter(Boolean))
    )
  }
}
