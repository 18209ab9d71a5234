// What the site index must run to see a page as Astro's rendering sees it.
import type {Root} from 'mdast'
import type {PluggableList} from 'unified'
import {visit} from 'unist-util-visit'
import {isRecord} from '../../core/is-record.js'
import {roleOf} from '../../preset/roles.js'
import {processorOf} from './config.js'
import {type AstroOptions, companionsOf} from './options.js'
import type {Config} from './types.js'

interface Settings {
  remarkPlugins?: unknown[]
  smartypants?: unknown
  /** Only Sätteri has them. */
  features?: {smartPunctuation?: unknown}
}

const settingsOf = (config: Config): Settings => ({...config.markdown, ...processorOf(config)?.options})

/** A heading's id is made after smart punctuation, and keeps a hyphen but not a dash. A written id stays as it is. */
function smartenHeadings(hyphens: string): (tree: Root) => undefined {
  const pattern = new RegExp(String.raw`(\{[^{}]*\})|${hyphens}`, 'g')
  return (tree) => {
    visit(tree, 'heading', (heading) => {
      visit(heading, 'text', (node) => {
        node.value = node.value.replace(pattern, (_, written?: string) => written ?? '–')
      })
    })
  }
}

export function punctuationPlugins(config: Config): PluggableList {
  const {smartypants, features} = settingsOf(config)
  const smart = features?.smartPunctuation ?? smartypants ?? true
  if (isRecord(smart) ? smart.dashes === false : smart === false) return []
  // Sätteri makes dashes of any run of hyphens, and retext-smartypants only of two.
  return [[smartenHeadings, features ? '-{2,}' : '(?<!-)--(?!-)']]
}

/** Those for CSV files and citations. Of the site's own plugins, only ours are known to be safe to run twice. */
export function contentPlugins(options: AstroOptions, config: Config): PluggableList {
  const {remarkPlugins = [], features} = settingsOf(config)
  const listed = features ? [] : remarkPlugins.filter((entry) => roleOf([entry].flat()[0]))
  return [...(listed as PluggableList), ...companionsOf(options, config)]
}
