import {CORE_SCHEMA, load} from 'js-yaml'
import {isRecord} from './is-record.js'

const fenced = /^\uFEFF?---[ \t]*\r?\n((?:.*\r?\n)*?)---[ \t]*(?=\r?\n|$)/

/** A document's front matter, and its text with that blanked out, so that every position stays true. */
export function splitFrontMatter(text: string): {matter: Record<string, unknown>; body: string} {
  const match = fenced.exec(text)
  if (!match) return {matter: {}, body: text}
  const blank = match[0].replace(/[^\r\n\uFEFF]/g, ' ')
  return {matter: parseFrontMatter(match[1] ?? ''), body: blank + text.slice(match[0].length)}
}

/** Front matter as an object. YAML that does not parse is the host's to report, unless it holds our key. */
export function parseFrontMatter(yaml: string): Record<string, unknown> {
  try {
    const value = load(yaml, {schema: CORE_SCHEMA})
    return isRecord(value) ? value : {}
  } catch (error) {
    return /^figura\s*:/m.test(yaml) ? {figura: error} : {}
  }
}
