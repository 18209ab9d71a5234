import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {chapterAsTyped, parseFrontMatter} from '../front-matter.js'
import {isRecord} from '../is-record.js'
import {pageRule} from './check.js'
import {faultsOf} from './rules.js'
import type {Options} from './types.js'

export interface PageSettings {
  options?: Pick<Options, 'numbering' | 'figures' | 'locale' | 'asides' | 'embeds'>
  chapter?: string
  /** What was left out, and why. */
  faults: string[]
}

function valueIn(tree: Root, {data}: VFile): unknown {
  // Docusaurus, Astro, vfile-matter, and the other plugins' name.
  const places = [data.frontMatter, isRecord(data.astro) && data.astro.frontmatter, data.matter, data.frontmatter]
  const given = places.filter(isRecord).find((matter) => 'figura' in matter)
  const [first] = tree.children
  return (given ?? (first?.type === 'yaml' && /\bfigura\b/.test(first.value) ? parseFrontMatter(first.value) : {}))
    .figura
}

/** What a page's `figura:` asks for. A wrong entry is left out, and the others hold. */
export function readPageSettings(tree: Root, file: VFile): PageSettings {
  const value = valueIn(tree, file) ?? true
  if (value instanceof Error) return {faults: [`The YAML does not parse: ${value.message.split('\n')[0]}.`]}
  if (value === false) return {options: {figures: false, asides: false, embeds: false}, faults: []}
  if (!isRecord(value)) return {faults: faultsOf(value, pageRule, 'figura')}
  const isValid = ([key, each]: [string, unknown]): boolean => faultsOf({[key]: each}, pageRule, 'figura').length === 0
  const {chapter, ...options} = Object.fromEntries(Object.entries(value).filter(isValid))
  const typed =
    typeof chapter === 'number' ? chapterAsTyped(chapter, String(file), file.data.matter) : chapter?.toString()
  return {options, chapter: typed, faults: faultsOf(value, pageRule, 'figura')}
}
