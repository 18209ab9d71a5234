// Docusaurus takes titles and descriptions from the raw source, before any page is numbered. So a line that may hold
// our syntax gets an invisible mark, and is replaced once the site is indexed.
import {createHash} from 'node:crypto'
import {createRequire} from 'node:module'
import path from 'node:path'
import type {LoadContext} from '@docusaurus/types'

interface Utils {
  createExcerpt: (content: string) => string | undefined
  parseMarkdownContentTitle: (content: string) => {contentTitle?: string}
}

type Part = 'title' | 'lead'

const opening = '\u2063'
const digits = '\u2060\u2061\u2062\u2064'
const mark = new RegExp(`${opening}[${digits}]{20}`)

export const hasMark = (text: string): boolean => mark.test(text)

export function markOf(part: Part, file: string, siteDir: string): string {
  const hash = createHash('sha1').update(`${part} ${path.relative(siteDir, file)}`)
  return opening + Array.from(hash.digest(), (byte) => digits[byte % 4]).join('')
}

/** Replaces each marked line in some data, in place. A line with no replacement only loses its mark. */
export function replaceMarked<Data>(data: Data, replacements: Map<string, string>, seen = new Set<unknown>()): Data {
  if (typeof data === 'string') {
    const replace = (line: string): string => replacements.get(mark.exec(line)?.[0] ?? '') ?? line.replace(mark, '')
    return (hasMark(data) ? data.split('\n').map(replace).join('\n') : data) as Data
  }
  if (typeof data !== 'object' || data === null || seen.has(data)) return data
  seen.add(data)
  for (const [key, value] of Object.entries(data)) {
    const replaced = replaceMarked(value, replacements, seen)
    if (replaced !== value) Reflect.set(data, key, replaced)
  }
  return data
}

/** Generous: a line that turns out to hold nothing of ours keeps Docusaurus's reading. */
const mayBeOurs = /[#@{$]|\S:\S|\[!|^\s*(?:>\s*>|:|\\listof|--- |(?:caption|table):)/i

/** The first line by which there is an excerpt. */
function excerptLine(lines: string[], {createExcerpt}: Utils): number | undefined {
  const hasExcerpt = (count: number): boolean => createExcerpt(lines.slice(0, count).join('\n')) !== undefined
  let [without, enough] = [0, 4]
  for (; !hasExcerpt(enough); enough *= 2) if (enough >= lines.length) return undefined
  while (enough - without > 1) {
    const middle = (without + enough) >> 1
    if (hasExcerpt(middle)) enough = middle
    else without = middle
  }
  return without
}

function withMarks(content: string, markFor: (part: Part) => string, utils: Utils): string {
  const lines = content.split('\n')
  const lead = excerptLine(lines, utils) ?? -1
  const text = lines[lead]?.trimEnd() ?? ''
  // At the start, where nothing that Docusaurus cuts from the line can take it along.
  const start = /^(?:#{2,6}\s*|\s{0,3}>\s?)?/
  if (mayBeOurs.test(text.replace(/^#+/, ''))) lines[lead] = text.replace(start, `$&${markFor('lead')}`)
  const {contentTitle} = utils.parseMarkdownContentTitle(content)
  if (contentTitle && /[@{]|\S:\S|\]\(#/.test(contentTitle)) {
    const title = lines.findIndex((line, index) => /^#[ \t]/.test(line) || /^=+\r?$/.test(lines[index + 1] ?? ''))
    lines[title] = lines[title]?.replace(/^(?:#[ \t]+)?/, `$&${markFor('title')}`) ?? ''
  }
  return lines.join('\n')
}

/** Pages are compiled from their files, so the `content` that is changed here never reaches a page's body. */
export function markDescriptions({siteConfig: {markdown}, siteConfigPath, siteDir}: LoadContext): void {
  const core = createRequire(siteConfigPath).resolve('@docusaurus/core/package.json')
  const utils: Utils = createRequire(core)('@docusaurus/utils')
  const {parseFrontMatter} = markdown
  markdown.parseFrontMatter = async (params) => {
    const {frontMatter, content} = await parseFrontMatter(params)
    return {
      frontMatter,
      // The MDX loader asks only for the front matter.
      get content() {
        return withMarks(content, (part) => markOf(part, params.filePath, siteDir), utils)
      }
    }
  }
}
