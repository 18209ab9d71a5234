import {findLocale} from '../locales/index.js'
import {checkOptions} from './check.js'
import {defined} from './defined.js'
import {resolveKinds} from './kinds.js'
import {type Options, type Pattern, type ResolvedOptions, type RuleId, ruleIds, type Severity} from './types.js'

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
    linkedImages: false,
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
    theorems: feature(options.theorems, {numbered: 'tagged' as const, counter: 'separate' as const}),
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
