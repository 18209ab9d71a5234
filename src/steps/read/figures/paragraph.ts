// Cuts a paragraph into prose, rows of images, and the captions written among them.
import type {Paragraph} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {endsLine, isComment, isSpace, paragraph, remainder} from '../../../core/tree/inline.js'
import type {Content, Picture} from '../../../core/tree/nodes.js'
import {captionAfterImages} from '../captions/index.js'
import {arrange, isExplicit, pictureOf} from '../images/pictures.js'
import {ownCaption} from './picture-figure.js'
import {createRow} from './rows.js'

/** Pictures with only white space between them. */
interface Run {
  pictures: Picture[]
  start: number
  end: number
}

function findRuns(nodes: Content[], page: Page): Run[] {
  const runs: {lines: Picture[][]; start: number; end: number}[] = []
  let run: (typeof runs)[number] | undefined
  for (const [index, node] of nodes.entries()) {
    const picture = node.type === 'text' ? undefined : pictureOf(node, page)
    if (picture) {
      if (!run) {
        run = {lines: [[]], start: index, end: index}
        runs.push(run)
      }
      run.lines.at(-1)?.push(picture)
      run.end = index + 1
    } else if (node.type === 'footnoteReference' && run?.end === index) {
      run.lines.at(-1)?.at(-1)?.nodes.push(node)
      run.end = index + 1
    } else if (!isSpace(node) && !isComment(node)) run = undefined
    else if (endsLine(node)) run?.lines.push([])
  }
  return runs.map(({lines, start, end}) => ({pictures: arrange(lines, page), start, end}))
}

const isBlank = (node: Content): boolean => isSpace(node) || isComment(node)

function opensLine(nodes: Content[], index: number): boolean {
  const before = nodes[index - 1]
  return !before || before.type === 'break' || (before.type === 'text' && /[\r\n]\s*$/.test(before.value.slice(-80)))
}

function isLifted(picture: Picture, page: Page): boolean {
  const {inlineImages, figures, allowEmptyCaption} = page.options
  if (isExplicit(picture, page)) return true
  const isLinked = picture.nodes[0] !== picture.images[0]
  return (
    inlineImages === 'split' && figures === 'all' && !isLinked && (allowEmptyCaption || !!ownCaption(picture, page))
  )
}

export function cutAtImages(whole: Paragraph, page: Page): Content | Content[] {
  const nodes: Content[] = whole.children
  const runs = findRuns(nodes, page)
  if (runs.length === 0) return whole
  const [first, last] = [nodes.findIndex((node) => !isBlank(node)), nodes.findLastIndex((node) => !isBlank(node)) + 1]
  if (runs[0]?.start === first && runs[0].end === last) return [createRow(runs[0].pictures, [whole])]

  const blocks: Content[] = []
  let cursor = 0
  const lift = (pictures: Picture[], start: number, end: number): void => {
    blocks.push(
      ...remainder(nodes.slice(cursor, start), page.source),
      createRow(pictures, [paragraph(nodes.slice(start, end))])
    )
    cursor = end
  }
  // A caption runs on to the next image that opens a line.
  const lineStarts = runs.map(({start}) => start).filter((start) => opensLine(nodes, start))
  let nextLine = 0
  for (const {pictures, start, end} of runs) {
    if (start < cursor) continue
    while ((lineStarts[nextLine] ?? Infinity) <= start) nextLine++
    const stop = lineStarts[nextLine] ?? nodes.length
    const follows = cursor > 0 && cursor === start
    const caption = captionAfterImages({nodes, start: end, end: stop, opens: start === first || follows}, page)
    if (caption || (follows && end === last)) {
      lift(pictures, start, end)
      if (caption) blocks.push(caption)
      cursor = caption ? stop : end
      continue
    }
    for (const picture of pictures.filter((each) => isLifted(each, page))) {
      const [from, to] = [picture.nodes[0], picture.nodes.at(-1)].map((node) =>
        nodes.indexOf(node as Content, Math.max(cursor, start))
      )
      lift([{...picture, lone: true}], from ?? start, (to ?? start) + 1)
    }
  }
  return cursor === 0 ? whole : blocks.concat(remainder(nodes.slice(cursor), page.source))
}

/** Lifts the images that a written caption under a paragraph must mean: its only ones, or those that end it. */
export function liftForCaption(whole: Paragraph, page: Page): {blocks: Content[]; subject: number} | undefined {
  const nodes: Content[] = whole.children
  const runs = findRuns(nodes, page)
  const run = runs.at(-1)
  if (!run) return undefined
  const [before, after] = [
    remainder(nodes.slice(0, run.start), page.source),
    remainder(nodes.slice(run.end), page.source)
  ]
  if (runs.length > 1 && after.length > 0) return undefined
  const row = createRow(run.pictures, [paragraph(nodes.slice(run.start, run.end))])
  return {blocks: [...before, row, ...after], subject: before.length}
}
