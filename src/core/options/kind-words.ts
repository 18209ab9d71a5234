// The words by which authors name a kind when they type a label themselves.

import type {Locale} from '../locales/locale.js'
import {en} from '../locales/words/en.js'
import {wordOf} from './kinds.js'
import {alternatives, unspacedLetter} from './prefixes.js'
import type {ResolvedKind} from './types.js'

/** Abbreviations that are not just the start of a name, or that are written without a dot too. */
const contractions: Partial<Record<string, string[]>> = {
  figure: ['Fig'],
  table: ['Tbl'],
  listing: ['Lst'],
  equation: ['Eq', 'Eqn'],
  theorem: ['Thm'],
  definition: ['Defn']
}

const startsOf = (name: string): string[] =>
  /^\p{LC}+$/u.test(name)
    ? Array.from({length: Math.max(0, name.length - 2)}, (_, index) => name.slice(0, index + 2))
    : []

/** The source of a pattern, to be used without regard to case, for a kind's names in English and the page's language. */
export function kindWords(key: string, kind: ResolvedKind, locale: Locale): string {
  const builtIn = [en, locale].map(({kinds}) => (Object.hasOwn(kinds, key) ? kinds[key as keyof typeof kinds] : []))
  const words = (names: (string | undefined)[]): string[] => names.map((name) => wordOf(name ?? '')).filter(Boolean)
  const singular = words([kind.name, kind.refName, ...builtIn.map(([name]) => name)])
  const plural = words([kind.plural, kind.refPlural, ...builtIn.map(([, name]) => name)])
  const short = Object.hasOwn(contractions, key) ? (contractions[key] ?? []) : []
  const abbreviated = `${alternatives(singular.flatMap(startsOf))}s?\\.|${alternatives(short)}s?\\.?`
  return `(?:${alternatives(new Set([...singular, ...plural]))}|${abbreviated})`
}

/** Chinese has no spaces, so these, which mean "see", "as in", "from" and the like, show where a word starts. */
const leadsIn = '[如见見由从從在和与與及据據于於考照]'

/** Matches text that ends in one of a kind's words, which it captures. */
export const endsInKindWord = (key: string, kind: ResolvedKind, locale: Locale): RegExp =>
  new RegExp(
    String.raw`(?:(?<![\p{L}\p{M}\p{N}-])|(?<=${leadsIn}|[\p{sc=Hira}])|(?<=${unspacedLetter})(?=\p{Lu}))(${kindWords(key, kind, locale)})\s*$`,
    'iu'
  )
