// Fumadocs slices its search records from the source, where a reference is still `fig:a` and a caption is an image's
// alt. A node may bring its own records instead: https://fumadocs.dev/docs/headless/mdx/structure
import type {Parent, Root} from 'mdast'
import {SKIP, visit} from 'unist-util-visit'
import {getExpression, isAuthoredElement, nameOf} from '../../../core/tree/authored-element.js'
import {unescapeHtml} from '../../../core/tree/escape-html.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {squeeze} from '../../../core/tree/to-text.js'

/** One with an `id` is a heading. Rows of one table are shown together. */
interface SearchRecord {
  content: string
  id?: string
  table?: string
}

const blocks = new Set(['paragraph', 'heading', 'blockquote', 'table', 'math'])
const ourBlocks = new Set(['figcaption', 'p', 'summary', 'Figura.Caption', 'figura-title'])

const elementName = (node: Content): string => node.data?.hName ?? nameOf(node)

/** Results are shown as Markdown. An underscore inside a word is no markup, and must match the query. */
const asMarkdown = (text: string): string => text.replace(/[\\`*[\]<|~&]|\b_|_\b/g, '\\$&')
const asCode = (text: string): string => (text.includes('`') ? asMarkdown(text) : `\`${text.replaceAll('|', '\\|')}\``)

/** A formula that is one string of HTML has its TeX only in there. */
function texOf(node: Content): string | undefined {
  if (node.type === 'math' || node.type === 'inlineMath') return node.value
  const code = isAuthoredElement(node) && getExpression(node, 'dangerouslySetInnerHTML')
  const [, quoted] = (code && /<annotation encoding=\\"application\/x-tex\\">([^<]*)</.exec(code)) || []
  return quoted && unescapeHtml(JSON.parse(`"${quoted}"`))
}

/** The label of a component is a prop. */
function labelOf(node: Content): string {
  if (node.type !== 'mdxJsxTextElement' || node.name !== 'Figura.Caption') return ''
  const props = node.attributes.filter((each) => 'name' in each && ['label', 'separator'].includes(each.name))
  return `${props.map(({value}) => value).join('')} `
}

function wordsOf(node: Content): string {
  const tex = texOf(node)
  if (tex !== undefined) return asCode(squeeze(tex))
  if (node.type === 'text') return asMarkdown(node.value)
  if (node.type === 'inlineCode') return asCode(node.value)
  if (!isParent(node) || !node.children) return node.type === 'break' ? ' ' : ''
  const words = labelOf(node) + node.children.map(wordsOf).join('')
  return blocks.has(node.type) || ourBlocks.has(elementName(node)) ? `${words} ` : words
}

function recordsOf(node: Content): SearchRecord[] {
  if (node.type !== 'table') {
    const content = squeeze(wordsOf(node))
    return [node.type === 'heading' ? {id: String(node.data?.hProperties?.id), content} : {content}]
  }
  const [header, ...rows] = node.children.map(({children}) => `| ${children.map(wordsOf).join(' | ')} |`)
  const rule = `|${' --- |'.repeat(node.children[0]?.children.length ?? 0)}`
  return rows.map((row) => ({content: [header, rule, row].join('\n'), table: `figura-${node.position?.start.offset}`}))
}

function isBlock(node: Content): boolean {
  return blocks.has(node.type) || ourBlocks.has(elementName(node)) || texOf(node) !== undefined
}

function eachBlock(tree: Parent, visitor: (block: Content) => void): void {
  visit(tree, (node) => {
    if (!isBlock(node as Content)) return undefined
    visitor(node as Content)
    return SKIP
  })
}

/** Whether it holds a formula, which Fumadocs drops once it is JSX. */
const hasFormula = (node: Content): boolean =>
  texOf(node) !== undefined || (isParent(node) && Boolean(node.children?.some(hasFormula)))

/** Runs a pass, and gives each block that it has made or changed the records that say what a reader sees. */
export function withSearchRecords(tree: Root, run: () => void): void {
  const before = new Map<Content, string>()
  eachBlock(tree, (block) => before.set(block, wordsOf(block)))
  run()
  eachBlock(tree, (block) => {
    if (before.get(block) === wordsOf(block) && !hasFormula(block)) return
    Object.assign(block, {data: {...block.data, structuredData: {contents: recordsOf(block)}}})
  })
}
