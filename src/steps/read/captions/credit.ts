import type {Blockquote} from 'mdast'
import {escapeRegExp} from '../../../core/options/prefixes.js'
import type {Page} from '../../../core/page/page.js'
import {after} from '../../../core/tree/inline.js'
import type {Figure} from '../../../core/tree/nodes.js'
import {createFigure, extractLabel, inlineCaption} from '../figure.js'

/** A quote whose last paragraph is `@ Author`. */
export function recogniseCredit(quote: Blockquote, page: Page): Figure | undefined {
  const {credit} = page.options.captions
  const last = quote.children.at(-1)
  if (!credit || last?.type !== 'paragraph' || quote.children.length < 2) return undefined
  // `@name` is a handle, but `—Name` is how a dash is usually set.
  const marker = credit === true || credit === '@' ? /^@\s/ : new RegExp(`^${escapeRegExp(credit)}`)
  const nodes = after(marker, last.children, page.source)
  if (!nodes?.length) return undefined
  quote.children.pop()
  const caption = {...inlineCaption(nodes, page), credit: true, position: last.position}
  return {...createFigure([quote], extractLabel(caption, page), page), position: quote.position}
}
