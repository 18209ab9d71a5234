import {findLocale} from '../locales/index.js'
import type {Locale} from '../locales/locale.js'
import {checkOptions} from './check.js'
import {
  type Kind,
  type Options,
  type Pattern,
  type ResolvedOptions,
  type RuleId,
  ruleIds,
  type Severity
} from './types.js'

const builtInPrefixes = {figure: 'fig', table: 'tbl', listing: 'lst', equation: 'eq', section: 'sec'} as const

export const builtInKinds = Object.keys(builtInPrefixes)

/** Spreading an object with an `undefined` value would erase the default under it. */
export function defined<Value extends object>(value: Value | undefined): Partial<Value> {
  return Object.fromEntries(Object.entries(value ?? {}).filter(([, each]) => each !== undefined)) as Partial<Value>
}

/** A copy without the flags that make a regular expression remember its last match. */
export function toRegExp(pattern: Pattern): RegExp {
  if (typeof pattern !== 'string') return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''))
  return new RegExp(pattern, /\\[pP]\{/.test(pattern) ? 'u' : '')
}

function feature<Given extends object, Defaults extends object>(
  given: boolean | Given | undefined,
  defaults: Defaults
): (Defaults & Partial<Given>) | false {
  return given === false ? false : {...defaults, ...(given === true ? {} : defined(given))}
}

function resolveKinds(options: Options, locale: Locale): ResolvedOptions['kinds'] {
  const figure = defined({name: options.prefix, refPrefix: options.refPrefix, idPrefix: options.idPrefix})
  const keys = new Set([...builtInKinds, ...Object.keys(options.kinds ?? {})])
  const resolved = [...keys].map((key): [string, Kind | false] => {
    const written = options.kinds?.[key]
    if (written === false) return [key, false]
    const given = {...(key === 'figure' ? figure : {}), ...defined(written)}
    const builtIn = Object.hasOwn(builtInPrefixes, key) ? (key as keyof typeof builtInPrefixes) : undefined
    const title = key.charAt(0).toUpperCase() + key.slice(1)
    const [name, plural] = builtIn ? locale.kinds[builtIn] : [title, title]
    const prefix = builtIn ? builtInPrefixes[builtIn] : key
    return [
      key,
      {
        name,
        plural: given.name === undefined || given.name === name ? plural : given.name,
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

function resolveSeverities(given: Options['onProblem'] = 'warn'): Record<RuleId, Severity> {
  const severities = ruleIds.map((id) => [id, typeof given === 'string' ? given : (given[id] ?? 'warn')])
  return Object.fromEntries(severities) as Record<RuleId, Severity>
}

/** Checks the options and fills in the defaults. Throws for an unknown option or a wrong value. */
export function resolveOptions(given?: Options | null): ResolvedOptions {
  const options = given ?? {}
  checkOptions(options)
  const locale = findLocale(options.locale ?? 'en')
  const kinds = resolveKinds(options, locale)
  const figure = kinds.figure || {name: locale.kinds.figure[0], idPrefix: 'fig', refPrefix: 'fig:'}
  const asides = feature(options.asides, {title: true, types: {}})
  const embeds = feature(options.embeds, {transforms: [], componentRoutes: {}, consent: false})
  const titles = Object.entries(asides ? asides.types : {}).map(([type, title]) => [type.toLowerCase(), title])
  return {
    numbering: 'per-page',
    separator: locale.separator,
    captionSource: 'alt',
    className: 'figure-container',
    captionClassName: 'figure-caption',
    generateId: true,
    figures: 'all',
    inlineImages: 'keep',
    allowEmptyCaption: false,
    lazyImages: false,
    locale: 'en',
    dividers: false,
    components: false,
    ...defined(options),
    prefix: figure.name,
    idPrefix: figure.idPrefix,
    refPrefix: figure.refPrefix,
    exclude: (options.exclude ?? []).map(toRegExp),
    tagPattern: options.tagPattern === undefined ? undefined : toRegExp(options.tagPattern),
    captions: {
      quote: true,
      figcaption: true,
      colon: true,
      keyword: true,
      attribute: true,
      credit: true,
      blockquote: false,
      trailing: false,
      emphasis: false,
      ...defined(options.captions)
    },
    kinds,
    asides: asides && {...asides, types: {...locale.asides, ...Object.fromEntries(titles)}},
    embeds: embeds && {...embeds, exclude: (embeds.exclude ?? []).map(toRegExp)},
    math: feature(options.math, {
      singleDollar: true,
      dollars: 'pandoc' as const,
      brackets: false,
      render: true,
      macros: {},
      katex: {}
    }),
    headings: feature(options.headings, {numbered: false}),
    onProblem: resolveSeverities(options.onProblem)
  }
}
