// A caption with no blank line above it is swallowed by a table or by raw HTML. These give it back as a block.
import type {Table} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {nameOf} from '../../../core/tree/authored-element.js'
import {after, mergeText, paragraph} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {isImage} from '../images/shapes.js'
import {asMarkdown} from '../prepare/fragment.js'
import {tableMarker} from './colon.js'
import {cutFigcaptions} from './figcaption.js'
import {keywordMarker} from './keyword.js'

export function releaseFromTable(table: Table, page: Page): Content[] {
  const row = table.children.length > 1 ? table.children.at(-1) : undefined
  const first = row?.children[0]?.children ?? []
  const {colon, figcaption} = page.options.captions
  const isCaption =
    (colon && after(tableMarker, first, page.source)) || (figcaption && nameOf(first[0]) === 'figcaption')
  if (!row || !isCaption || page.source.of(row)?.startsWith('|')) return [table]
  // In a table typed without outer pipes, `Table: a | b` is a row like any other.
  const isPiped = page.source.of(table)?.startsWith('|')
  if (row.children.length > 1 && !isPiped) return [table]
  table.children.pop()
  const end = table.children.at(-1)?.position?.end
  if (table.position && end) table.position = {start: table.position.start, end}
  const cells = row.children.flatMap((cell, index): Content[] => [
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
      (quote && /^[ \t]*\r?\n *> ?>/.test(text)) || (keyword && before && isImage(before) && keywordMarker.test(text))
    let end = index + 1
    while (isCaption && originOf(blocks[end]) === originOf(block)) end++
    released.push(...(isCaption ? asMarkdown(blocks.slice(index, end), page) : [block]))
    index = end
  }
  return released
}
