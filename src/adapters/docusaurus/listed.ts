// What a site has already listed for one of its content plugins.
import type {Pluggable, PluggableList} from 'unified'
import {isRecord} from '../../core/is-record.js'
import {defined} from '../../core/options/defined.js'
import type {MathOptions, Options} from '../../core/options/types.js'
import remarkCitations, {type CitationOptions} from '../../node/citations/index.js'
import {roleOf} from '../../preset/roles.js'

export interface PluginLists {
  beforeDefaultRemarkPlugins?: PluggableList
  remarkPlugins?: PluggableList
  beforeDefaultRehypePlugins?: PluggableList
  rehypePlugins?: PluggableList
}

export interface Listed {
  /** Plugins that the index runs too: our own for CSV files and citations, and those that the site put before the preset. */
  counted: PluggableList
  /** All that runs before the preset. */
  early: PluggableList
  /** The rest of `beforeDefaultRemarkPlugins`. */
  following: PluggableList
  late: PluggableList
  /** What the site gave to its own copy of the preset, or to the math plugins that this replaces. */
  options: Options
}

function flatten(list: PluggableList = []): PluggableList {
  return list.flatMap((each) => (isRecord(each) && !each.settings ? flatten(each.plugins as PluggableList) : [each]))
}

const pluginOf = (entry: Pluggable): unknown => (Array.isArray(entry) ? entry[0] : entry)
const isPreset = (entry: Pluggable): boolean => roleOf(pluginOf(entry)) === 'preset'
export const isOurs = (entry: Pluggable): boolean => roleOf(pluginOf(entry)) !== undefined

function optionsOf(entry: Pluggable | undefined): Record<string, unknown> {
  return Array.isArray(entry) && isRecord(entry[1]) ? entry[1] : {}
}

function mathOptionsIn(all: PluggableList): MathOptions {
  const named = (name: string): Record<string, unknown> =>
    optionsOf(all.find((entry) => (pluginOf(entry) as {name?: string} | undefined)?.name === name))
  const {macros, ...katex} = named('rehypeKatex')
  return defined({
    singleDollar: named('remarkMath').singleDollarTextMath as boolean | undefined,
    macros: isRecord(macros) && Object.values(macros).every((each) => typeof each === 'string') ? macros : undefined,
    katex: Object.keys(katex).length > 0 ? katex : undefined
  } as MathOptions)
}

export const isCitations = (entry: Pluggable): boolean => roleOf(pluginOf(entry)) === 'citations'

/** With the theme's citations in place of any that the site has listed, whose options hold where the theme sets none. */
export function withCitations(lists: PluginLists, options: CitationOptions, root: string): PluginLists {
  const [early, late] = [flatten(lists.beforeDefaultRemarkPlugins), flatten(lists.remarkPlugins)]
  const own = optionsOf([...early, ...late].find(isCitations))
  const isOther = (entry: Pluggable): boolean => !isCitations(entry)
  return {
    ...lists,
    beforeDefaultRemarkPlugins: early.filter(isOther),
    remarkPlugins: [...late.filter(isOther), [remarkCitations, {root, ...own, ...defined(options)}]]
  }
}

export function readListed(lists: PluginLists): Listed {
  const [early, late] = [flatten(lists.beforeDefaultRemarkPlugins), flatten(lists.remarkPlugins)]
  const all = [...early, ...late, ...flatten(lists.beforeDefaultRehypePlugins), ...flatten(lists.rehypePlugins)]
  const place = early.findIndex(isPreset)
  const [before, after] = place === -1 ? [early, []] : [early.slice(0, place), early.slice(place)]
  const companions = [...after, ...late].filter((entry) => isOurs(entry) && !isPreset(entry))
  const isOther = (entry: Pluggable): boolean => !isOurs(entry)
  return {
    counted: [...(place === -1 ? before.filter(isOurs) : before), ...companions],
    early: [...before, ...companions],
    following: after.filter(isOther),
    late: late.filter(isOther),
    options: merge({math: mathOptionsIn(all)}, ...all.filter(isPreset).map(optionsOf), {site: undefined})
  }
}

/** Later options win. A feature's options are merged key by key, and `true` keeps the earlier ones. */
export function merge(...layers: Options[]): Options {
  const merged: Record<string, unknown> = {}
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const earlier = merged[key]
    merged[key] = isRecord(earlier) && (value === true || isRecord(value)) ? {...earlier, ...Object(value)} : value
  }
  return defined(merged)
}
