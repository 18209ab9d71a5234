/// <reference path="./theme.d.ts" preserve="true" />
import path from 'node:path'
import type {AllContent, LoadContext, Plugin, SwizzleConfig} from '@docusaurus/types'
import {dist} from '../../node/dist.js'
import {bundlerPlugin} from './bundler.js'
import {revealFormulas} from './minifier.js'
import {checkThemeOptions, runtimeOptions, type ThemeOptions} from './options.js'
import {themeName} from './runtime/options.js'
import {Site} from './site.js'
import {stylesheets} from './styles.js'

export type {ThemeOptions} from './options.js'

/** The Docusaurus theme: the preset for docs, blog and pages, with its styles, components and site index. */
export default function themeFigura(context: LoadContext, given?: unknown): Plugin {
  const options = checkThemeOptions(given)
  const {client = true} = options
  const math = options.math !== false
  const site = Site.of(context, options.books)
  const own = (name: string): string => path.join(dist, 'adapters/docusaurus', name)
  const scripts = client ? ['runtime/enhance.js', ...(math ? ['runtime/fonts.js'] : [])] : []
  return {
    name: themeName,
    getThemePath: () => own('theme'),
    getTypeScriptThemePath: () => own('theme-source'),
    getClientModules: () => [...stylesheets(math), ...scripts.map(own)],
    async contentLoaded({actions, ...rest}) {
      actions.setGlobalData(runtimeOptions(options, context))
      // Docusaurus 3.1 has no `allContentLoaded`.
      if ('allContent' in rest) await site.setContent(rest.allContent as AllContent)
    },
    allContentLoaded: ({allContent}) => site.setContent(allContent),
    configureWebpack: (_, isServer) => ({plugins: [bundlerPlugin(site, options, isServer)]}),
    // Even where this build hides none, since the bundler's cache may hold pages that do.
    postBuild: ({outDir}) => revealFormulas(outDir)
  }
}

/** Throws for an unknown option or a wrong value. Docusaurus calls it. */
export function validateOptions({options}: {options?: unknown}): ThemeOptions & {id: string} {
  return {...checkThemeOptions(options), id: 'default'}
}

const descriptions = {
  Figure: 'A figure, table, listing or equation, around its content and caption.',
  Caption: 'A caption, with its label.',
  Reference: 'A link to something numbered, in prose or in a list.',
  Aside: 'A `> [!NOTE]` quote.',
  Embed: "A provider's player.",
  List: 'A list of figures, tables, listings or equations.',
  Citation: 'A citation in the text.',
  Bibliography: 'The list of cited works.'
}

/** Tells `docusaurus swizzle` that each component is safe to wrap or eject. */
export function getSwizzleConfig(): SwizzleConfig {
  const actions = {wrap: 'safe', eject: 'safe'} as const
  const entries = Object.entries(descriptions).map(([name, description]) => [`Figura/${name}`, {actions, description}])
  return {components: Object.fromEntries(entries)}
}
