import type {LoadContext} from '@docusaurus/types'
import type {ClientOptions} from '../../client/options.js'
import {checkOptions, clientRule, optionRules} from '../../core/options/check.js'
import {defined} from '../../core/options/defined.js'
import {resolveOptions} from '../../core/options/resolve.js'
import {boolean, oneOf, type Rule} from '../../core/options/rules.js'
import {Settings} from '../../core/options/settings.js'
import type {Options} from '../../core/options/types.js'
import {type CitationOptions, citationsRule} from '../../node/citations/options.js'
import {findPeers} from '../../node/citations/peers.js'
import {requireFromCore} from './openings.js'
import type {RuntimeOptions} from './runtime/options.js'

// An interface would not be assignable to the options in a typed Docusaurus config.
export type ThemeOptions = Omit<Options, 'site'> & {
  /** Previews, the lightbox and click-to-load embeds. `false` loads no script. Default: `true`. */
  client?: boolean | ClientOptions
  /** Render asides as the site's own `@theme/Admonition`. Default: `false`. */
  admonitions?: boolean
  /** What is numbered as one book: each version of a docs instance, or each of its sidebars. Default: `'instance'`. */
  books?: 'instance' | 'sidebar'
  /** The options of `remark-figura/citations`, with paths from the site's folder. Default: no citations. */
  citations?: CitationOptions
}

const rules: Record<string, Rule> = {
  client: clientRule,
  admonitions: boolean,
  books: oneOf('instance', 'sidebar'),
  citations: citationsRule,
  site: {takes: 'nothing here, since the theme indexes the site itself', accepts: () => false},
  id: {takes: "only 'default', since a site has one such theme", accepts: (value) => value === 'default'}
}

export function presetOptions({
  id,
  client,
  admonitions,
  books,
  citations,
  ...options
}: ThemeOptions & {id?: string}): Options {
  return options
}

export function checkThemeOptions(given: unknown): ThemeOptions & {id?: string} {
  checkOptions(given ?? {}, rules)
  const checked = defined((given ?? {}) as ThemeOptions & {id?: string})
  resolveOptions(presetOptions(checked))
  if (checked.admonitions && checked.components === false)
    throw new TypeError('remark-figura: Option `admonitions` needs the components. Take out `components: false`.')
  if (checked.citations) findPeers()
  return checked
}

/** A site may name a locale as it likes, and then says in `htmlLang` which language that is. */
export function localeOf({i18n: {currentLocale, localeConfigs}}: LoadContext): string | undefined {
  return [localeConfigs[currentLocale]?.htmlLang, currentLocale].find(optionRules.locale.accepts)
}

export function runtimeOptions(options: ThemeOptions, context: LoadContext): RuntimeOptions {
  const client = typeof options.client === 'object' ? options.client : {}
  if (!options.admonitions) return {admonitions: false, client}
  const {kinds} = new Settings(presetOptions(options)).options
  const theorems = Object.entries(kinds).flatMap(([name, kind]) => (kind && kind.theorem ? name : []))
  const takeIds = !/^3\.\d\./.test(requireFromCore(context)('./package.json').version)
  return {admonitions: {takeIds, theorems: theorems.length > 0 ? [...theorems, 'proof'] : []}, client}
}
