// A fence with no blank line above it is swallowed by a list, a quote, a table, a heading or raw HTML. This gives it back.
import type {Heading, Paragraph, Table} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {between} from '../../../core/source.js'
import {mergeText, paragraph, remainder, splitLines} from '../../../core/tree/inline.js'
import {type Content, isParent, type RawPiece} from '../../../core/tree/nodes.js'
import {asMarkdown, parseFragment} from '../prepare/fragment.js'
import {colons, fenceOf} from './fence.js'

/** What stays in a block, and the blocks that come out after it. */
type Cut = {kept: Content[]; released: Content[]} | undefined

const containers = new Set(['list', 'listItem', 'blockquote', 'footnoteDefinition'])

/** A fence is not the container's own if it is no further in than the container's marker. */
function cutParagraph({children}: Paragraph, column: number, page: Page): Cut {
  const lines = splitLines(children, page.source)
  const index = lines.findIndex(
    (line, at) => at > 0 && (line[0]?.position?.start.column ?? Infinity) <= column && fenceOf(line, page) !== undefined
  )
  if (index === -1) return undefined
  const [kept = [], released = []] = [lines.slice(0, index), lines.slice(index)].map((part) =>
    remainder(part.flat(), page.source)
  )
  return {kept, released}
}

/** A container with these children. Whether a list is loose depends on the blank lines that are left in it. */
function holding(container: Content, children: Content[]): Content {
  const lineOf = (node: Content | undefined, side: 'start' | 'end'): number => node?.position?.[side].line ?? 0
  const spread = children.some((child, at) => at > 0 && lineOf(child, 'start') - lineOf(children[at - 1], 'end') > 1)
  return {...container, ...('spread' in container && {spread}), children} as Content
}

/** The rest of a container as one of its own. */
function continued(container: Content, children: Content[], page: Page): Content[] {
  const [first] = children
  if (!first || container.type === 'listItem' || container.type === 'footnoteDefinition') return children
  const number = /^\d+/.exec(page.source.of(first) ?? '')?.[0]
  const start = container.type === 'list' && number ? {start: Number(number)} : {}
  return [{...holding(container, children), ...start, position: between(first, container)} as Content]
}

function cutContainer(node: Content, column: number, page: Page): Cut {
  if (node.type === 'paragraph') return cutParagraph(node, column, page)
  if (!containers.has(node.type) || !isParent(node)) return undefined
  const children: Content[] = node.children
  for (const [index, child] of children.entries()) {
    const cut = cutContainer(child, column, page)
    if (!cut) continue
    const inside = [...children.slice(0, index), ...cut.kept]
    const kept = {...holding(node, inside), position: between(node, inside.at(-1))} as Content
    return {kept: [kept], released: [...cut.released, ...continued(node, children.slice(index + 1), page)]}
  }
  return undefined
}

const delimiterRow = /^\|?\s*:?-+:?\s*(?:\||$)/

function cutTable(table: Table, page: Page): Cut {
  const last = table.children.at(-1)
  const [closer, ...padding] = last?.children ?? []
  // Formatters put bars around a closing fence, and pad it with empty cells.
  const isFormatted =
    closer && fenceOf(closer.children, page) === '' && padding.every((cell) => cell.children.length === 0)
  const index = table.children.findIndex(
    (row, at) =>
      at > 0 &&
      (page.source.of(row)?.startsWith('|')
        ? row === last && isFormatted
        : fenceOf(row.children[0]?.children ?? [], page) !== undefined)
  )
  if (index === -1) return undefined
  const [rows, lines] = [table.children.slice(0, index), table.children.slice(index)]
  const kept = [{...table, children: rows, position: between(table, rows.at(-1))}]
  if (isFormatted && lines.length === 1) return {kept, released: [paragraph(closer.children)]}
  const position = between(lines[0], table)
  const typed = page.source.of({position})
  // Another table may follow with no blank line, and only the parser can tell where it starts.
  if (typed && lines.some((row) => delimiterRow.test(page.source.of(row) ?? '')))
    return {kept, released: parseFragment({type: 'html', value: typed, position}, page)}
  const nodes = lines.flatMap((row): Content[] => [
    ...row.children.flatMap((cell, at): Content[] => [
      ...(at > 0 ? [{type: 'text' as const, value: ' | '}] : []),
      ...cell.children
    ]),
    {type: 'text', value: '\n', position: row.position && {start: row.position.end, end: row.position.end}}
  ])
  return {kept, released: [{...paragraph(mergeText(nodes.slice(0, -1))), position}]}
}

/** A line of `---` under a fence, or under the first line in a div, has made a heading of the fence too. */
function cutHeading(heading: Heading, page: Page): Cut {
  const lines = splitLines(heading.children, page.source)
  const end = lines.findLastIndex((line) => fenceOf(line, page) !== undefined) + 1
  const rule = /\n[ \t>]*(-{3,}|[-=]+)\s*$/.exec(page.source.of(heading) ?? '')?.[1]
  if (end === 0 || !rule) return undefined
  const [title] = remainder(lines.slice(end).flat(), page.source)
  const below: Content = rule.startsWith('---') ? {type: 'thematicBreak'} : paragraph([{type: 'text', value: rule}])
  return {
    kept: remainder(lines.slice(0, end).flat(), page.source),
    released: [title ? {...heading, children: title.children, position: between(title, heading)} : below]
  }
}

const fenceInHtml = new RegExp(`(?<=\\n)${colons.source}`)

const originOf = (node: Content | undefined): unknown =>
  node?.type === 'figuraRawElement' ? node.open.origin : node?.type === 'figuraRawPiece' && node.origin

/** `pending` is in reverse order, and loses the rest of the HTML block. */
function cutHtml(piece: RawPiece, pending: Content[], page: Page): Cut {
  const start = piece.role === 'text' ? piece.value.search(fenceInHtml) : -1
  if (start === -1) return undefined
  const part = (from: number, to: number): RawPiece => ({
    ...piece,
    value: piece.value.slice(from, to),
    position: page.source.span(piece, from, to)
  })
  const rest: Content[] = [part(start, piece.value.length)]
  while (originOf(pending.at(-1)) === piece.origin) rest.push(pending.pop() as Content)
  return {kept: [part(0, start)], released: asMarkdown(rest, page)}
}

function cut(block: Content, pending: Content[], page: Page): Cut {
  if (block.type === 'figuraRawPiece') return cutHtml(block, pending, page)
  if (block.type === 'paragraph' || !colons.test(page.source.of(block) ?? '')) return undefined
  if (block.type === 'heading') return cutHeading(block, page)
  return block.type === 'table' ? cutTable(block, page) : cutContainer(block, block.position?.start.column ?? 1, page)
}

export function releaseFences(blocks: Content[], page: Page): Content[] {
  const done: Content[] = []
  const pending = [...blocks].reverse()
  for (let block = pending.pop(); block; block = pending.pop()) {
    const {kept = [block], released = []} = cut(block, pending, page) ?? {}
    done.push(...kept)
    for (const each of released.reverse()) pending.push(each)
  }
  return done
}
