// With us in `beforeDefaultRemarkPlugins`, Docusaurus reads a heading after we have changed it, for its id and its table of contents.
// https://github.com/facebook/docusaurus/blob/main/packages/docusaurus-mdx-loader/src/remark/headings/index.ts
import {slug} from 'github-slugger'
import type {ElementContent} from 'hast'
import {toContent} from '../../../core/markup/element.js'
import {jsx} from '../../../core/markup/jsx.js'
import type {HostHeadings} from '../../../core/page/host.js'
import {escapeHtml} from '../../../core/tree/escape-html.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {withoutDirectives} from '../../../steps/syntax/shield.js'

/** The text that Docusaurus makes an id from on a site without us. */
function textForId(node: Content): string {
  if (node.type === 'text') return withoutDirectives(node.value)
  if (node.type === 'figuraReference' && !node.request.url) return withoutDirectives(node.request.typed)
  if (node.type === 'figuraInsertion') return withoutDirectives(node.mention.typed)
  if (isParent(node)) return node.children.map(textForId).join('')
  if (node.type === 'figuraRawPiece') return ''
  return ('value' in node ? node.value : 'alt' in node && node.alt) || ''
}

/**
 * Content that we add to a heading. Docusaurus takes the id from a node's `value`, the table of contents from a
 * link's children, and the page from `hChildren`, so each can be given what it should have.
 */
function added(forId: string, forContents: string, shown: Content[]): Content {
  const data = {hName: 'span', hProperties: {href: undefined}, hChildren: shown as ElementContent[]}
  // As HTML, because Docusaurus would trim a space at the end of text.
  const value = escapeHtml(forContents).replace(/ $/, '&#32;')
  return {type: 'link', url: '#', children: [{type: 'html', value}], data, ...{value: forId}}
}

/** Docusaurus would put a formula's source into the table of contents unescaped. */
function escapedFormula(formula: Content, source: string): Content {
  const data = {...formula.data, hProperties: {...formula.data?.hProperties, href: undefined}}
  return {...added(source, source, []), data}
}

export const docusaurusHeadings = (keepsCase: boolean): HostHeadings => ({
  readsWrittenIds: true,
  slug: (heading) => slug(textForId(heading).replace(/\r?\n/g, ' '), keepsCase),
  linksTo: (depth) => depth > 1,
  number: (number) => [added('', `${number} `, [jsx('span', {className: 'heading-number'}, [number]), toContent(' ')])],
  formula: (typeset, tex) => (/[<&]/.test(tex) ? escapedFormula(typeset, tex) : typeset),
  reference: (reference, text, shown) => added(textForId(reference), text, shown),
  keepId(heading, {tag, from}) {
    // As text, because Docusaurus would count an id in the node's data among those that it makes.
    if (from === 'author') heading.children.push({type: 'text', value: ` {#${tag}}`})
  }
})
