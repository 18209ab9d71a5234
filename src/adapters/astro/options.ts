import {fileURLToPath} from 'node:url'
import type {PluggableList} from 'unified'
import type {ClientOptions} from '../../client/options.js'
import {checkOptions, clientRule} from '../../core/options/check.js'
import {resolveOptions} from '../../core/options/resolve.js'
import {boolean, type Rule} from '../../core/options/rules.js'
import type {Options} from '../../core/options/types.js'
import remarkCitations, {type CitationOptions} from '../../node/citations/index.js'
import {citationsRule} from '../../node/citations/options.js'
import {findPeers} from '../../node/citations/peers.js'
import remarkCsv from '../../node/csv/index.js'
import type {Config} from './types.js'

export interface AstroOptions extends Omit<Options, 'components'> {
  /** The browser script's options, or `false` to leave it out. Default: `true`. */
  client?: boolean | ClientOptions
  /** Show a lone link to a CSV file as a table, as `remark-figura/csv` does. Default: `false`. */
  csv?: boolean
  /** The options of `remark-figura/citations`. Its paths start from the project's root. */
  citations?: CitationOptions
}

const rules: Record<string, Rule> = {
  client: clientRule,
  csv: boolean,
  citations: citationsRule,
  // An aside's title would reach the component as "[object Object]".
  components: {
    takes:
      "only false in Astro, whose components take no markup as a prop (restyle with the `--figura-*` variables, or give MDX's `<Content components={…} />` your own `figure`, `figcaption` or `aside`)",
    accepts: (value) => !value
  }
}

/** Without those that only the integration knows. */
export function presetOptions({client, csv, citations, ...options}: AstroOptions): Options {
  return options
}

export function checkAstroOptions(given: AstroOptions, ownRules: Record<string, Rule> = {}): void {
  checkOptions(given, {...rules, ...ownRules})
  // Some faults show only here, and a page is too late to find them.
  resolveOptions(presetOptions(given))
  if (given.citations) findPeers()
}

/** The plugins that run before the preset. They come as options because Sätteri has no place for a remark plugin. */
export function companionsOf({csv, citations, onProblem}: AstroOptions, config: Config): PluggableList {
  const root = fileURLToPath(config.root)
  const plugins: PluggableList = []
  if (csv) plugins.push([remarkCsv, {root, onProblem}])
  if (citations) plugins.push([remarkCitations, {root, ...citations}])
  return plugins
}
