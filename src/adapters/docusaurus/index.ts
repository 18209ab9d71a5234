/// <reference path="./theme.d.ts" preserve="true" />
import path from 'node:path'
import type {LoadContext, Plugin, SwizzleConfig} from '@docusaurus/types'
import {dist} from '../../node/dist.js'
import {bundlerPlugin} from './bundler.js'
import {markDescriptions} from './descriptions.js'
import {checkThemeOptions, localeOf, type ThemeOptions} from './options.js'
import {type RuntimeOptions, themeName} from './runtime/options.js'
import {Site} from './site.js'

export type {ThemeOptions} from './options.js'

/** The Docusaurus theme: the preset for docs, blog and pages, with its styles, components and site index. */
export default function themeFigura(context: LoadContext, given?: unknown): Plugin {
  const {id, client = true, admonitions = false, ...options} = checkThemeOptions(given)
  const site = Site.of(context)
  markDescriptions(context)
  return {
    name: themeName,
    getThemePath: () => path.join(dist, 'adapters/docusaurus/theme'),
    getTypeScriptThemePath: () => path.join(dist, 'adapters/docusaurus/theme-source'),
    getClientModules: () => [
      path.join(dist, 'styles', options.math === false ? 'core.css' : 'index.css'),
      path.join(dist, 'styles/docusaurus.css'),
      ...(client ? [path.join(dist, 'adapters/docusaurus/runtime/enhance.js')] : [])
    ],
    contentLoaded({actions}) {
      actions.setGlobalData({admonitions, client: typeof client === 'object' ? client : {}} satisfies RuntimeOptions)
    },
    allContentLoaded: ({allContent}) => site.setContent(allContent),
    configureWebpack: () => ({plugins: [bundlerPlugin(site, {locale: localeOf(context)}, options)]})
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
  List: 'A list of figures, tables, listings or equations.'
}

/** Tells `docusaurus swizzle` that each component is safe to wrap or eject. */
export function getSwizzleConfig(): SwizzleConfig {
  const actions = {wrap: 'safe', eject: 'safe'} as const
  const entries = Object.entries(descriptions).map(([name, description]) => [`Figura/${name}`, {actions, description}])
  return {components: Object.fromEntries(entries)}
}
