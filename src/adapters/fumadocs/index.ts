import path from 'node:path'
import type {PluggableList} from 'unified'
import {isRecord} from '../../core/is-record.js'
import {type Rule, string} from '../../core/options/rules.js'
import {digest} from '../../node/site/digest.js'
import {checkFolder} from '../../node/site/folder.js'
import {type AdapterOptions, checkAdapterOptions} from '../next/options.js'
import {Site} from '../next/site.js'
import {type I18n, loadCore} from './core.js'
import {dialectFor} from './dialect.js'
import {findEditions} from './editions.js'
import {addDependencies, prepareRebuilds} from './rebuilds.js'

export interface FumadocsOptions extends AdapterOptions {
  /** The collection's folder. Default: `'content/docs'`. */
  dir?: string
  /** As given to Fumadocs's `loader`. Default: `'/docs'`. */
  baseUrl?: string
  /** As given to Fumadocs's `loader`, or `false` for one language. Default: read from the names of the files. */
  i18n?: I18n | false
}

/** Those of Fumadocs's MDX options that the adapter reads. */
interface MdxOptions {
  remarkPlugins?: PluggableList | ((plugins: PluggableList) => PluggableList) | null
  remarkHeadingOptions?: unknown
}

const rules: Record<string, Rule> = {
  dir: string,
  baseUrl: string,
  i18n: {
    takes: "false, or Fumadocs's object with `languages` and `defaultLanguage`",
    accepts: (value) =>
      value === false ||
      (isRecord(value) && Array.isArray(value.languages) && typeof value.defaultLanguage === 'string')
  }
}

/** A site that arranges the whole list gets ours before the plugin that makes the search records. */
function beforeSearch(plugins: PluggableList, ours: PluggableList): PluggableList {
  const index = plugins.findIndex((entry) => Array.isArray(entry) && isRecord(entry[1]) && 'exportAs' in entry[1])
  return index === -1 ? [...plugins, ...ours] : [...plugins.slice(0, index), ...ours, ...plugins.slice(index)]
}

/**
 * Fumadocs's `mdxOptions`, with the preset and an index of the collection in the sidebar's order. `others` takes its
 * type from `defineConfig`, so this package needs none of Fumadocs's.
 */
export default function figura<Others extends object>(
  given: FumadocsOptions = {},
  others = {} as NoInfer<Others>
): Others {
  checkAdapterOptions(given, rules)
  if (!isRecord(others as unknown))
    throw new TypeError("remark-figura: The second argument must be an object of Fumadocs's MDX options.")
  const {dir = 'content/docs', baseUrl = '/docs', i18n, ...options} = given
  checkFolder(dir)
  const core = loadCore()
  const content = {dir: path.resolve(dir), baseUrl, i18n, locale: options.locale}
  const {remarkPlugins, remarkHeadingOptions}: MdxOptions = others
  const own = remarkPlugins ?? []
  const site = new Site({
    options,
    folders: [content.dir],
    // Beside Fumadocs's own output, since webpack watches nothing in `node_modules`.
    cache: path.resolve('.source/remark-figura', digest(dir).slice(0, 8)),
    dialect: dialectFor(core, remarkHeadingOptions),
    remarkPlugins: typeof own === 'function' ? own([]) : own,
    findEditions: () => findEditions(core, content)
  })
  prepareRebuilds(site)
  const ours = site.remarkPlugins((file) => addDependencies(site, file))
  return {
    ...others,
    remarkPlugins: typeof own === 'function' ? (all: PluggableList) => beforeSearch(own(all), ours) : [...own, ...ours]
  }
}
