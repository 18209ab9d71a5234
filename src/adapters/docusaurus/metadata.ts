// Docusaurus writes out titles and descriptions before any page is numbered, so they are mended on their way to the page.
import {isRecord} from '../../core/is-record.js'
import type {Library} from '../../node/site/library.js'
import {pageMetadata, warnOfMissing} from '../../preset/quirks/docusaurus/internals.js'
import {docName, type PageSource} from './contents.js'

/** By field, the text that Docusaurus took from a page and the text that it should have. */
type Changes = [field: string, from: string, to: string][]

/** By each name under which a page appears in the metadata. */
export type Rewordings = Map<unknown, Changes>

export function rewordingsOf(sources: PageSource[], library: Library): Rewordings {
  const rewordings: Rewordings = new Map()
  for (const {file, names, taken} of sources) {
    const change = (part: 'title' | 'lead', ...fields: string[]): Changes => {
      const [from, to] = [taken[part], library.textOf(file, part)]
      return from === undefined || to === undefined ? [] : fields.map((field) => [field, from, to])
    }
    const changes = [...change('title', 'title', 'label'), ...change('lead', 'description')]
    if (changes.length > 0) for (const name of names) rewordings.set(name, changes)
  }
  return rewordings
}

/** Mends some data in place, and tells whether it holds any such text. A translated label differs from the page's text, and stays. */
export function reword(data: unknown, rewordings: Rewordings, name?: string, seen = new Set<unknown>()): boolean {
  if (typeof data !== 'object' || data === null || seen.has(data) || rewordings.size === 0) return false
  seen.add(data)
  const fields = data as Record<string, unknown>
  let found = false
  for (const [field, from, to] of rewordings.get(name ?? fields.permalink ?? fields.href ?? fields.path) ?? []) {
    if (fields[field] !== from) continue
    fields[field] = to
    found = true
  }
  // A version lists its docs by id, with no link.
  for (const [id, doc] of Object.entries(fields.pluginId && isRecord(fields.docs) ? fields.docs : {}))
    found = reword(doc, rewordings, docName(fields.pluginId, fields.version, id), seen) || found
  for (const value of Object.values(fields)) found = reword(value, rewordings, undefined, seen) || found
  return found
}

export function rewordJson(json: string, rewordings: Rewordings): string {
  const data: unknown = rewordings.size > 0 && JSON.parse(json)
  return reword(data, rewordings) ? JSON.stringify(data) : json
}

/** For a compiled page, where the metadata is written into it. */
export function rewordModule(code: string, rewordings: Rewordings): string {
  if (code.includes('\nexport {default as metadata}')) return code
  const inlined = /(?<=^export const metadata = )\{\n[\s\S]*?\n\}(?=;$)/m
  if (!inlined.test(code)) warnOfMissing(pageMetadata)
  return code.replace(inlined, (json) => rewordJson(json, rewordings))
}
