// An element on a line of its own gets no paragraph, so images are judged by the lines around them, as Markdown would.

import type {Page} from '../../../core/page/page.js'
import {isAuthoredElement, nameOf} from '../../../core/tree/authored-element.js'
import {isUnseen} from '../../../core/tree/inline.js'
import type {Content, Picture, Row} from '../../../core/tree/nodes.js'
import {arrange, isPair, pictureOf} from '../images/pictures.js'
import {createRow} from './rows.js'

/** How many line ends stand between two nodes. */
function gap(before: Content | undefined, after: Content | undefined): number {
  if (!before?.position || !after?.position) return Infinity
  const text = (node: Content): string => (node.type === 'figuraRawPiece' && node.role === 'text' ? node.value : '')
  const spaces = text(before).slice(text(before).trimEnd().length) + (/^\s*/.exec(text(after))?.[0] ?? '')
  return after.position.start.line - before.position.end.line + spaces.split('\n').length - 1
}

const proseTypes = new Set('paragraph text emphasis strong inlineCode link figuraRawPiece mdxFlowExpression'.split(' '))

/** Markdown ends a paragraph at these. */
const blockNames =
  /^(?:aside|blockquote|center|details|div|[dou]l|figcaption|figure|h[1-6r]|iframe|p|pre|section|table)$/

/** Whether Markdown would put a neighbour in one block with a run of images. */
function isCrowded({first, last, before, after}: Run): boolean {
  // A row has been parted from its own prose already.
  const joins = (node: Content | undefined, edge: Content): boolean =>
    isAuthoredElement(node) || (edge.type !== 'figuraRow' && proseTypes.has(node?.type ?? ''))
  const interrupts = first.type === 'figuraRow' && blockNames.test(nameOf(after))
  return (joins(before, first) && gap(before, first) < 2) || (joins(after, last) && gap(last, after) < 2 && !interrupts)
}

function followsBlankLine({position}: Content, page: Page): boolean {
  const offset = position?.start.offset
  if (offset === undefined || !page.source.text) return true
  return /\n[ \t>]*\r?\n[ \t>]*$/.test(page.source.text.slice(Math.max(0, offset - 200), offset))
}

function picturesOf(node: Content, page: Page): Picture[] | undefined {
  if (node.type === 'figuraRow') return node.pictures
  const picture = pictureOf(node, page)
  return picture && [picture]
}

/** Images with no blank line between them, and what stands on either side. */
interface Run {
  lines: Picture[][]
  first: Content
  last: Content
  before?: Content
  after?: Content
  /** The index after `last`. */
  end: number
}

function runFrom(blocks: Content[], start: number, page: Page): Run | undefined {
  const first = blocks[start]
  const opening = first && picturesOf(first, page)
  if (!first || !opening) return undefined
  const run: Run = {lines: opening.map((picture) => [picture]), first, last: first, end: start + 1}
  for (let index = start + 1; index < blocks.length; index++) {
    const next = blocks[index] as Content
    if (isUnseen(next) && next.type !== 'definition') continue
    const lines = gap(run.last, next)
    const pictures = picturesOf(next, page)
    // Two rows were cut from one paragraph on purpose.
    const touches = lines < 2 && (run.last.type !== 'figuraRow' || next.type !== 'figuraRow')
    const isOtherHalf =
      run.last === first &&
      isPair(
        [...opening, ...(pictures ?? [])].flatMap(({images}) => images),
        page
      )
    if (!pictures || !(touches || isOtherHalf)) return {...run, after: next}
    if (lines === 0) run.lines.at(-1)?.push(...pictures)
    else for (const picture of pictures) run.lines.push([picture])
    Object.assign(run, {last: next, end: index + 1})
  }
  return run
}

function rowOf({first, last, lines}: Run, blocks: Content[], page: Page): Row {
  // A paragraph's images are in their row already, unless an element's have joined them.
  if (first === last && first.type === 'figuraRow') return first
  return createRow(
    arrange(lines, page),
    blocks.flatMap((block) => (block.type === 'figuraRow' ? block.blocks : block))
  )
}

/** Gathers the images among blocks into rows, one for each run of lines with no blank one in it. */
export function gatherRows(blocks: Content[], inElement: boolean, page: Page): Content[] {
  if (!blocks.some((block) => picturesOf(block, page))) return blocks
  const gathered: Content[] = []
  let before: Content | undefined
  for (let index = 0; index < blocks.length; ) {
    const run = runFrom(blocks, index, page)
    if (run) {
      const lone = !isCrowded({...run, before}) && (!inElement || followsBlankLine(run.first, page))
      const row = rowOf(run, blocks.slice(index, run.end), page)
      gathered.push(lone ? row : {...row, pictures: row.pictures.map((picture) => ({...picture, lone}))})
    } else gathered.push(blocks[index] as Content)
    const last = run?.last ?? (blocks[index] as Content)
    if (!isUnseen(last)) before = last
    index = run?.end ?? index + 1
  }
  return gathered
}
