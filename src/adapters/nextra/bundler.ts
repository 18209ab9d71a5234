import type {PluggableList} from 'unified'
import type {Compiler, Configuration, LoaderContext, RuleSetRule} from 'webpack'
import {isRecord} from '../../core/is-record.js'
import {loaderFor} from '../../node/bundler/loader-item.js'
import type {Site} from '../next/site.js'

/** Those of the options of Nextra's loader that the adapter reads. */
export interface NextraOptions {
  contentDirBasePath: string
  mdxOptions: {remarkPlugins?: PluggableList | null; format?: 'detect' | 'md' | 'mdx'}
}

interface NextraLoader {
  loader: string
  options: NextraOptions
}

const isNextraLoader = (use: unknown): use is NextraLoader =>
  isRecord(use) && isRecord(use.options) && 'mdxOptions' in use.options && 'contentDirBasePath' in use.options

/** Nextra has one rule for pages and one for imported files. */
function nextraRules(config: Configuration): (RuleSetRule & {use: unknown[]})[] {
  const rules = (config.module?.rules ?? []).flatMap((rule) => (isRecord(rule) && (rule.oneOf as unknown[])) || [])
  return rules.filter(
    (rule): rule is RuleSetRule & {use: unknown[]} =>
      isRecord(rule) && Array.isArray(rule.use) && rule.use.some(isNextraLoader)
  )
}

export function nextraOptions(config: Configuration): NextraOptions {
  const loader = nextraRules(config)[0]?.use.find(isNextraLoader)
  if (loader) return loader.options
  throw new Error("remark-figura: Nextra's loader is not in webpack's config. The adapter is made for Nextra 4.")
}

/** Adds the preset to Nextra's loader, and has each compile wait for the index. `prepare` sees each page's text first. */
export function addToBundler(
  config: Configuration,
  site: Site,
  prepare: (source: string, context: LoaderContext<unknown>) => string
): void {
  const run: typeof prepare = (source, context) => {
    context.addDependency(site.library.stampOf(context.resourcePath))
    return prepare(source, context)
  }
  const remarkPlugins = [...site.setup.remarkPlugins, ...site.remarkPlugins()]
  const withPreset = ({loader, options}: NextraLoader): NextraLoader => ({
    loader,
    options: {...options, mdxOptions: {...options.mdxOptions, remarkPlugins}}
  })
  for (const rule of nextraRules(config)) {
    Object.assign(rule, {
      use: [...rule.use.map((use) => (isNextraLoader(use) ? withPreset(use) : use)), loaderFor(run)]
    })
  }
  const apply = ({hooks}: Compiler): void => hooks.beforeCompile.tapPromise('remark-figura', () => site.update())
  config.plugins = [...(config.plugins ?? []), {apply}]
}
