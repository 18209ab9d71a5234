import {isRecord} from '../is-record.js'
import {faultsOfIndex} from '../model/site-index-check.js'
import {arrayOf, boolean, either, faultsOf, matching, oneOf, type Rule, recordOf, shape, string} from './rules.js'
import {type Options, ruleIds} from './types.js'

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt()
    return true
  } catch {
    return false
  }
}

const pattern: Rule = {
  takes: 'a regular expression or its source as a string',
  accepts: (value) => value instanceof RegExp || (typeof value === 'string' && succeeds(() => new RegExp(value)))
}

const tagPattern: Rule = {
  takes: 'a regular expression, or its source, with a group for the tag',
  // With an empty alternative it always matches, which shows how many groups it has.
  accepts: (value) =>
    pattern.accepts(value) &&
    (new RegExp(`${value instanceof RegExp ? value.source : value}|`).exec('')?.length ?? 0) > 1
}

const locale: Rule = {
  takes: "a BCP 47 tag such as 'de' or 'pt-BR'",
  accepts: (value) => typeof value === 'string' && succeeds(() => Intl.getCanonicalLocales(value.replaceAll('_', '-')))
}

const transform: Rule = {
  takes: 'an object with a name, a detect regular expression and a transform function',
  accepts: (value) =>
    isRecord(value) &&
    typeof value.name === 'string' &&
    value.detect instanceof RegExp &&
    typeof value.transform === 'function'
}

const site: Rule = {
  takes: 'the awaited result of indexSite',
  accepts: (value) => isRecord(value) && ('version' in value || 'pages' in value),
  within: faultsOfIndex
}

const word = matching(/^\S+$/, 'a string with no spaces')
const component = matching(
  /^[\p{ID_Start}$_][\p{ID_Continue}$-]*(\.[\p{ID_Start}$_][\p{ID_Continue}$]*)*$/u,
  "a component's name"
)
const position = oneOf('top', 'bottom')
const severity = oneOf('warn', 'throw', 'ignore')
const numbering = oneOf('per-page', 'per-section', 'per-chapter', 'continuous', false)
const figures = oneOf('all', 'explicit', false)
const feature = (fields: Record<string, Rule>): Rule => either(boolean, shape(fields))

export const optionRules: Record<keyof Options, Rule> = {
  numbering,
  prefix: string,
  separator: string,
  captionSource: oneOf('alt', 'title', 'both'),
  captionPosition: position,
  className: string,
  captionClassName: string,
  imageClassName: string,
  generateId: boolean,
  idPrefix: word,
  refPrefix: word,
  idNamespace: matching(/^\S*$/, word.takes),
  exclude: arrayOf(pattern),
  tagPattern,
  figures,
  inlineImages: oneOf('keep', 'split'),
  linkedImages: boolean,
  allowEmptyCaption: boolean,
  lazyImages: boolean,
  captions: shape({
    quote: boolean,
    figcaption: boolean,
    colon: boolean,
    keyword: boolean,
    attribute: boolean,
    credit: either(boolean, matching(/\S/, 'a marker')),
    blockquote: boolean,
    trailing: boolean,
    emphasis: boolean
  }),
  kinds: recordOf(
    either(
      oneOf(false),
      shape({
        name: string,
        plural: string,
        refName: string,
        refPlural: string,
        refPrefix: word,
        idPrefix: word,
        captionPosition: position
      })
    )
  ),
  locale,
  asides: feature({title: boolean, types: recordOf(string)}),
  theorems: feature({numbered: oneOf('tagged', 'all'), counter: oneOf('separate', 'shared')}),
  embeds: feature({
    transforms: arrayOf(transform),
    componentRoutes: recordOf(component),
    defaultComponent: component,
    exclude: arrayOf(pattern),
    consent: boolean
  }),
  math: feature({
    singleDollar: boolean,
    dollars: oneOf('pandoc', 'remark-math'),
    brackets: boolean,
    render: boolean,
    macros: recordOf(string),
    katex: {takes: "an object with KaTeX's options", accepts: isRecord}
  }),
  headings: feature({link: boolean, numbered: boolean}),
  dividers: boolean,
  components: boolean,
  site,
  onProblem: either(severity, shape(Object.fromEntries(ruleIds.map((id) => [id, severity]))))
}

/** The `client` option of the hosts that load the browser script. */
export const clientRule: Rule = feature({previews: boolean, lightbox: boolean, words: recordOf(string)})

/** What a page's front matter may set. */
export const pageRule: Rule = feature({
  numbering,
  figures,
  locale,
  chapter: {
    takes: "a number, or a string such as 'A'",
    accepts: (value) => Number.isFinite(value) || word.accepts(value)
  }
})

/** Throws for an unknown option or a wrong value. A host adapter passes the rules for its own options. */
export function checkOptions(options: unknown, extra: Record<string, Rule> = {}): void {
  const faults = faultsOf(options, shape({...optionRules, ...extra}), '')
  if (faults.length > 0) throw new TypeError(`remark-figura: ${faults.join('\n')}`)
}
