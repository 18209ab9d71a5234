import type {Element} from 'hast'
import {copyOf, toHast} from './hast.js'
import {toHtml} from './html.js'
import {classesOf} from './parts.js'
import type {KatexNode} from './tree.js'

/** A form that a typeset formula can take. */
export interface Format<Output> {
  name: string
  convert: (tree: KatexNode) => Output
  /** A copy that later plugins may change. */
  copy: (output: Output) => Output
  /** A formula with more nodes than this is cached only when it is met again. */
  keptAtOnce: number
  /** What it takes to keep, where that is less than a tree's nodes do. */
  bytesOf?: (output: Output) => number
}

/** A formula's outer element, with what it holds as HTML. */
export interface Markup {
  className: string
  html: string
}

/** What a span holds. Slicing also joins the many pieces that the string was built from, so the cache keeps one. */
const contentOf = (span: string): string => span.slice(span.indexOf('>') + 1, -'</span>'.length)

// Large formulas seldom repeat, and copying and keeping their trees costs more than typesetting a few twice.
export const asElement: Format<Element> = {name: 'element', convert: toHast, copy: copyOf, keptAtOnce: 30}

export const asMarkup: Format<Markup> = {
  name: 'markup',
  convert: (tree) => ({className: classesOf(tree).join(' '), html: contentOf(toHtml(tree))}),
  copy: (markup) => markup,
  bytesOf: ({html}) => 2 * html.length,
  keptAtOnce: Number.POSITIVE_INFINITY
}

/** The outer element, holding one `raw` node. */
export const asRaw: Format<Element> = {
  name: 'raw',
  convert: (tree) => ({...toHast({...tree, children: []}), children: [{type: 'raw', value: contentOf(toHtml(tree))}]}),
  copy: copyOf,
  keptAtOnce: Number.POSITIVE_INFINITY
}
