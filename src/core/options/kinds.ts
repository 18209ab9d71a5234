import type {BuiltInKind, Locale, TheoremKind} from '../locales/locale.js'
import {defined} from './defined.js'
import type {Kind, Options, ResolvedKind, ResolvedOptions} from './types.js'

const builtInPrefixes: Record<BuiltInKind, string> = {
  figure: 'fig',
  table: 'tbl',
  listing: 'lst',
  equation: 'eq',
  section: 'sec'
}

/** Quarto's prefixes. */
const theoremPrefixes: Record<TheoremKind, string> = {
  theorem: 'thm',
  lemma: 'lem',
  corollary: 'cor',
  proposition: 'prp',
  conjecture: 'cnj',
  definition: 'def',
  example: 'exm',
  exercise: 'exr',
  algorithm: 'alg'
}

export const builtInKinds = Object.keys(builtInPrefixes)

export const theoremKinds = Object.keys(theoremPrefixes)

export const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

const numberInName = /(\S*)%s(\S*)/

/** A kind's name without the place of its number. */
export const wordOf = (name: string): string => name.replace(numberInName, '').trim()

const pluralOf = (given: string, name: string, plural: string): string =>
  wordOf(given) === name ? given.replace(name, () => plural) : given

/** The built-in kinds with the user's changes, and the user's own. */
export function resolveKinds(options: Options, locale: Locale): ResolvedOptions['kinds'] {
  const figure = defined({name: options.prefix, refPrefix: options.refPrefix, idPrefix: options.idPrefix})
  const keys = new Set([...builtInKinds, ...Object.keys(options.kinds ?? {})])
  const resolved = [...keys].map((key): [string, Kind | false] => {
    const written = options.kinds?.[key]
    if (written === false) return [key, false]
    const given = {...(key === 'figure' ? figure : {}), ...defined(written)}
    const builtIn = Object.hasOwn(builtInPrefixes, key) ? (key as BuiltInKind) : undefined
    const title = capitalise(key)
    const [name, plural] = builtIn ? locale.kinds[builtIn] : [title, title]
    const prefix = builtIn ? builtInPrefixes[builtIn] : key
    return [
      key,
      {
        name,
        plural: given.name === undefined ? plural : pluralOf(given.name, name, plural),
        refPrefix: `${prefix}:`,
        idPrefix: prefix,
        captionPosition: options.captionPosition ?? (key === 'table' ? 'top' : 'bottom'),
        ...given
      }
    ]
  })
  const owners = new Map<string, string>()
  for (const [key, kind] of resolved) {
    if (!kind) continue
    const owner = owners.get(kind.refPrefix)
    if (owner) {
      throw new TypeError(
        `remark-figura: The kinds \`${owner}\` and \`${key}\` both have the refPrefix '${kind.refPrefix}'. Give each its own.`
      )
    }
    owners.set(kind.refPrefix, key)
  }
  return Object.fromEntries(resolved)
}

function withAffixes(kind: Kind): ResolvedKind {
  const [, before = '', after = ''] = numberInName.exec(kind.name) ?? []
  const bare = (words: string): string => words.replace(numberInName, '%s')
  const {name, plural, refName = name, refPlural = kind.refName ?? plural} = kind
  return {
    ...kind,
    name: bare(name),
    plural: bare(plural),
    refName: bare(refName),
    refPlural: bare(refPlural),
    ...(before + after !== '' && {affixes: [before, after]})
  }
}

/** Those of the theorem kinds whose name and prefix the user has left free. */
function freeTheoremKinds({kinds, theorems}: ResolvedOptions, locale: Locale): [string, ResolvedKind][] {
  if (!theorems) return []
  const taken = new Set(
    Object.entries(kinds).flatMap(([key, kind]) => [
      key.toLowerCase(),
      ...(kind ? [kind.refPrefix, `${kind.idPrefix}:`] : [])
    ])
  )
  const shared = theorems.counter === 'shared' && {counter: 'theorems'}
  return Object.entries(theoremPrefixes)
    .filter(([key, prefix]) => !taken.has(key) && !taken.has(`${prefix}:`))
    .map(([key, idPrefix]) => {
      const [name, plural] = locale.kinds[key as TheoremKind]
      return [
        key,
        {name, plural, refPrefix: `${idPrefix}:`, idPrefix, captionPosition: 'bottom', theorem: true, ...shared}
      ]
    })
}

/** Every kind, ready for the steps. `resolveOptions` leaves this out, so that what it returns is still valid as options. */
export const allKinds = (options: ResolvedOptions, locale: Locale): ResolvedOptions['kinds'] =>
  Object.fromEntries([
    ...Object.entries(options.kinds).map(([key, kind]) => [key, kind && withAffixes(kind)]),
    ...freeTheoremKinds(options, locale)
  ])
