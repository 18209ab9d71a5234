// A caption with no blank line above it is swallowed by a table or by raw HTML. These give it back as a block.
import type {Table, TableRow} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {matchOpening} from '../../../core/spelling.js'
import {nameOf} from '../../../core/tree/authored-element.js'
import {after, mergeText, paragraph} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {textOf} from '../../../core/tree/to-text.js'
import {isImage} from '../images/shapes.js'
import {asMarkdown} from '../prepare/fragment.js'
import {tableMarker} from './colon.js'
import {cutFigcaptions} from './figcaption.js'
import {keywordMarker} from './keyword.js'

const endsInTag = /(?:\s#[^\s#]+|\{#[^{}]+\})\s*$/

/** Whether a last row that opens as a caption is one, and not data. */
function isCaptionRow(row: TableRow, table: Table, page: Page): boolean {
  const [first, ...others] = row.children.map((cell) => cell.children)
  const nodes = first ?? []
  const {colon, figcaption} = page.options.captions
  const caption = colon ? after(tableMarker, nodes, page.source) : undefined
  if (!caption && !(figcaption && nameOf(nodes[0]) === 'figcaption')) return false
  // In a table typed without outer pipes, `Table: a | b` is a row like any other.
  if (!page.source.of(row)?.startsWith('|')) return others.length === 0 || page.source.of(table)?.[0] === '|'
  // Formatters put bars around the caption, and pad it with empty cells. `Table: users` may be data even so.
  const isPlainly = !caption || after(/^: /, nodes, page.source) || endsInTag.test(textOf(caption))
  return Boolean(isPlainly) && others.every((cell) => cell.length === 0)
}

export function releaseFromTable(table: Table, page: Page): Content[] {
  const row = table.children.length > 1 ? table.children.at(-1) : undefined
  if (!row || !isCaptionRow(row, table, page)) return [table]
  table.children.pop()
  const end = table.children.at(-1)?.position?.end
  if (table.position && end) table.position = {start: table.position.start, end}
  const filled = row.children.slice(0, row.children.findLastIndex((cell) => cell.children.length > 0) + 1)
  const cells = filled.flatMap((cell, index): Content[] => [
    ...(index > 0 ? [{type: 'text' as const, value: ' | '}] : []),
    ...cell.children
  ])
  return [table, cutFigcaptions({...paragraph(mergeText(cells)), position: row.position}, page)].flat()
}

function originOf(node: Content | undefined): unknown {
  return node?.type === 'figuraRawElement'
    ? node.open.origin
    : node?.type === 'figuraRawPiece'
      ? node.origin
      : undefined
}

export function releaseFromHtml(blocks: Content[], page: Page): Content[] {
  if (!blocks.some((block) => block.type === 'figuraRawPiece')) return blocks
  const {quote, keyword} = page.options.captions
  const released: Content[] = []
  for (let index = 0; index < blocks.length; ) {
    const [before, block] = [blocks[index - 1], blocks[index] as Content]
    const text =
      block.type === 'figuraRawPiece' && block.role === 'text' && before?.type === 'figuraRawElement' ? block.value : ''
    const isCaption =
      (quote && /^[ \t]*\r?\n *> ?>/.test(text)) ||
      (keyword && before && isImage(before) && matchOpening(keywordMarker, text))
    let end = index + 1
    while (isCaption && originOf(blocks[end]) === originOf(block)) end++
    released.push(...(isCaption ? asMarkdown(blocks.slice(index, end), page) : [block]))
    index = end
  }
  return released
}
