// Formatted text as the preset's nodes, as raw HTML, and as words.
import {element} from '../../../core/markup/element.js'
import type {Words} from '../../../core/model/site-index.js'
import type {Page} from '../../../core/page/page.js'
import type {Position} from '../../../core/source.js'
import {escapeHtml} from '../../../core/tree/escape-html.js'
import type {Content} from '../../../core/tree/nodes.js'
import {textOf} from '../../../core/tree/to-text.js'
import type {Rich, RichElement} from '../format/rich.js'

export interface Context {
  page: Page
  /** Where a work's entry is, if the citation can link to it. */
  hrefOf(key: string): string | undefined
  inLink?: boolean
  held?: Content[]
  /** For a problem with a formula in an entry. */
  position?: Position
}

const blocks = /^csl-(?:block|left-margin|right-inline|indent)$/

/** The element's name and attributes, or nothing if only its content is shown. */
function markupOf({name, target = ''}: RichElement, context: Context): [string, Record<string, string>] | undefined {
  if (name !== 'work' && name !== 'link')
    return name.startsWith('csl-')
      ? [blocks.test(name) && !context.held ? 'div' : 'span', {className: name}]
      : [name, {}]
  const href = context.inLink ? undefined : name === 'link' ? target : context.hrefOf(target)
  return href === undefined ? undefined : ['a', {href}]
}

export function toNodes(nodes: Rich[], context: Context): Content[] {
  const {page, held = [], position} = context
  return nodes.flatMap((node): Content | Content[] => {
    if (typeof node === 'string') return {type: 'text', value: node, data: {figuraVerbatim: true}}
    if ('node' in node) return held[node.node] ?? []
    if ('math' in node) {
      const data = {hName: 'code', hProperties: {className: ['language-math', 'math-inline']}}
      const hChildren = [{type: 'text' as const, value: node.math}]
      return page.options.math
        ? {type: 'inlineMath', value: node.math, data: {...data, hChildren}, position}
        : toNodes([node.math], context)
    }
    const markup = markupOf(node, context)
    const children = toNodes(node.children, markup?.[0] === 'a' ? {...context, inLink: true} : context)
    return !markup ? children : (markup[0] === 'a' ? page.host.create : element)(...markup, children)
  })
}

export function toHtml(nodes: Rich[], context: Context): string {
  return nodes
    .map((node) => {
      if (typeof node === 'string' || 'math' in node) return escapeHtml(typeof node === 'string' ? node : node.math)
      if ('node' in node) return escapeHtml(textOf(context.held?.slice(node.node, node.node + 1) ?? []))
      const [name, attributes = {}] = markupOf(node, context) ?? []
      const content = toHtml(node.children, name === 'a' ? {...context, inLink: true} : context)
      const written = Object.entries(attributes).map(
        ([key, value]) => ` ${key.replace('Name', '')}="${escapeHtml(value)}"`
      )
      return name ? `<${name}${written.join('')}>${content}</${name}>` : content
    })
    .join('')
}

export function toWords(nodes: Rich[], held: Content[] = []): Words {
  return nodes.flatMap((node): Words => {
    if (typeof node === 'string' || 'math' in node) return [node]
    if ('node' in node) return [textOf(held.slice(node.node, node.node + 1))]
    const words = toWords(node.children, held)
    // As plain text, a raised number would run into the word before it.
    return node.name === 'sup' && nodes.length === 1 ? [' [', ...words, ']'] : words
  })
}
