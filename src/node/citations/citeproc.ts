// The part of citeproc-js 2.4 that we use. It ships no types.
import type {Item} from './model.js'

export interface CiteItem {
  id: string
  prefix?: string
  suffix?: string
  locator?: string
  label?: string
  /** 0 for a first citation, 1 for a later one, 2 for "ibid." and 3 for "ibid." with a locator. */
  position?: number
  'near-note'?: boolean
  'first-reference-note-number'?: number
  'suppress-author'?: boolean
  'author-only'?: boolean
  sortkeys?: unknown
}

export type Cited = [Item, CiteItem]

export interface System {
  retrieveLocale(language: string): string
  retrieveItem(id: string): Item | undefined
  variableWrapper(params: {itemData: Item; context: string}, before: string, text: string, after: string): string
}

export interface Engine {
  opt: {xclass: string; update_mode: number}
  citation: {
    opt: {
      collapse: string | []
      layout_delimiter: string
      cite_group_delimiter?: string
      'after-collapse-delimiter'?: string
    }
    srt: {compareCompositeKeys(first: Cited, second: Cited): number}
  }
  tmp: {area: string}
  output: {startTag(name: string, token: unknown): unknown; endTag(name?: string): unknown}
  fun: {flipflopper: {processTags(blob: {blobs: string}): unknown}}
  registry: {ambigcites: Record<string, string[]>; registry: Record<string, {sortkeys: string[]}>; setsortkeys(): void}
  bibliography_sort: {tokens: {name: string; tokentype: number}[]}
  disambiguate: {run(reading: string): unknown}
  citation_sort: {tokens: unknown[]}
  bibliography: {tokens: unknown[]}
  setOutputFormat(name: string): void
  getTerm(name: string, form?: string, plural?: number): string | undefined
  retrieveItem(id: string): Item
  restoreProcessorState(): void
  updateItems(ids: string[]): void
  makeBibliography(): [{entry_ids: string[][]; hangingindent?: unknown}, string[]] | false
}

export interface Citeproc {
  Engine: new (system: System, style: string, language: string, forceLanguage: boolean) => Engine
  Output: {Formats: Record<string, object>}
  NAME_VARIABLES: string[]
  DATE_VARIABLES: string[]
  NUMERIC: number
  stringCompare?: Intl.Collator['compare']
  toLocaleLowerCase(this: Engine, text: string): string
  debug(message: string): void
  // The public `processCitationCluster` sorts a prefix away from its work, and takes quadratic time over a page.
  getSortKeys(this: Engine, item: Item, area: 'citation_sort'): unknown
  getCitationCluster(this: Engine, cites: Cited[]): string
}
