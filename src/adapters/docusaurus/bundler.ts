// Puts the preset into every MDX loader, under webpack and rspack alike.
import path from 'node:path'
import type {Compiler, RuleSetRule, RuleSetUseItem, WebpackPluginInstance} from 'webpack'
import {isRecord} from '../../core/is-record.js'
import {Settings} from '../../core/options/settings.js'
import type {Options} from '../../core/options/types.js'
import {dist} from '../../node/dist.js'
import {hasMark} from './descriptions.js'
import {asExcerpt} from './excerpts.js'
import {merge, readListed} from './listed.js'
import type {LoaderOptions} from './loader.js'
import type {MdxLoader, Pipeline} from './pipeline.js'
import {presetFor} from './preset.js'
import {themeName} from './runtime/options.js'
import type {Site} from './site.js'

const loaderFor = (run: LoaderOptions['run']): RuleSetUseItem => ({
  loader: path.join(dist, 'cjs/docusaurus-loader.cjs'),
  options: {run}
})

const isMdxLoader = (item: unknown): item is MdxLoader =>
  isRecord(item) && /mdx-loader/.test(String(item.loader)) && isRecord(item.options) && 'markdownConfig' in item.options

function loadersFor(pipeline: Pipeline, {library}: Site): RuleSetUseItem[] {
  const {mdx, listed} = pipeline
  const options = {
    ...mdx.options,
    // The loader makes its processors again, from the lists below.
    processors: undefined,
    beforeDefaultRemarkPlugins: [...listed.early, presetFor(pipeline, library), ...listed.following],
    remarkPlugins: listed.late
  }
  const before = loaderFor((source, context) => {
    context.addDependency(library.stampOf(context.resourcePath))
    return new URLSearchParams(context.resourceQuery).get('truncated') ? asExcerpt(source) : source
  })
  return [{...mdx, options}, before]
}

/** Titles and descriptions reach the pages as JSON, which Docusaurus writes before the site is indexed. */
function metadataRule(site: Site): RuleSetRule {
  const mend = loaderFor((source, context) => {
    if (!hasMark(source)) return source
    context.addDependency(site.descriptionsStamp)
    return JSON.stringify(site.described(JSON.parse(source)))
  })
  return {test: /\.json$/, include: site.context.generatedFilesDir, use: [mend]}
}

/** As a bundler plugin it sees the finished config, with the rules of the plugins that come after the theme. */
export function bundlerPlugin(site: Site, defaults: Options, options: Options): WebpackPluginInstance {
  function apply({options: {module}, hooks}: Compiler): void {
    const pipelines: Pipeline[] = []
    const rules = module.rules.map((rule) => {
      if (!isRecord(rule) || !Array.isArray(rule.use)) return rule
      const use = rule.use.flatMap((mdx: unknown) => {
        if (!isMdxLoader(mdx)) return [mdx]
        const listed = readListed(mdx.options)
        const settings = new Settings(merge({...defaults, components: true}, listed.options, options))
        const folders = [rule.include].flat().filter((folder) => typeof folder === 'string')
        const pipeline = {folders, mdx, listed, settings}
        pipelines.push(pipeline)
        return loadersFor(pipeline, site)
      })
      return {...rule, use} as RuleSetRule
    })
    module.rules = [...rules, metadataRule(site)]
    for (const hook of [hooks.beforeRun, hooks.watchRun]) hook.tapPromise(themeName, () => site.open(pipelines))
  }
  return {apply}
}
