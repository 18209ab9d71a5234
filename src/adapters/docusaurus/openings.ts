// Docusaurus takes a page's title and description from the raw source. These tell whether that may have met our syntax.
import {createRequire} from 'node:module'
import type {LoadContext} from '@docusaurus/types'
import {excerptUtils, warnOfMissing} from '../../preset/quirks/docusaurus/internals.js'

export interface Utils {
  createExcerpt?: (content: string) => string | undefined
  parseMarkdownContentTitle?: (content: string) => {contentTitle?: string}
  DEFAULT_PARSE_FRONT_MATTER?: unknown
}

/** Loads what the site's Docusaurus would, which is no dependency of ours. */
export const requireFromCore = ({siteConfigPath}: LoadContext): NodeJS.Require =>
  createRequire(createRequire(siteConfigPath).resolve('@docusaurus/core/package.json'))

export function utilsOf(context: LoadContext): Utils {
  const utils: Utils = requireFromCore(context)('@docusaurus/utils')
  if (!utils.createExcerpt || !utils.parseMarkdownContentTitle) warnOfMissing(excerptUtils)
  return utils
}

/** The first line by which there is an excerpt. */
function excerptLine(lines: string[], {createExcerpt}: Utils): string | undefined {
  const hasExcerpt = (count: number): boolean => createExcerpt?.(lines.slice(0, count).join('\n')) !== undefined
  let [without, enough] = [0, 4]
  for (; !hasExcerpt(enough); enough *= 2) if (enough >= lines.length) return undefined
  while (enough - without > 1) {
    const middle = (without + enough) >> 1
    if (hasExcerpt(middle)) enough = middle
    else without = middle
  }
  return lines[without]
}

/** A list of figures, a formula, a divider, a caption or an embed. */
const opensOurBlock = /^\s*(?:::list|\\|\$\$|--- |[:：]\s|(?:caption|table)\s?[:：]|>\s*>|https?:)/i

/** A heading, an image, a link, HTML, a table or a quote, which are ours only with something more. */
const mayOpenOurBlock = /^\s*(?:#+\s|[![<|>])(?:.*?(?:[#@{$]|\S:\S|\[!|\|\d)|\[\d+x)/

export const titleMayBeOurs = (title: string): boolean => /[@{\\]|\S[:：]\S|\]\(#/.test(title)

/** Generous: what turns out to hold nothing of ours keeps Docusaurus's reading. */
export function openingsOf(
  text: string,
  mayRefer: (line: string) => boolean,
  utils: Utils
): Record<'title' | 'lead', boolean> {
  const content = text.replace(/^---[ \t]*\r?\n(?:.*\r?\n)*?---[ \t]*(?:\r?\n|$)/, '')
  const line = excerptLine(content.split('\n'), utils) ?? ''
  return {
    title: titleMayBeOurs(utils.parseMarkdownContentTitle?.(content).contentTitle ?? ''),
    lead: mayRefer(line) || opensOurBlock.test(line) || mayOpenOurBlock.test(line)
  }
}
