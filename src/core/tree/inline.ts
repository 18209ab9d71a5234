// Cutting and joining inline content, with each piece keeping its place in the source.

import type {Paragraph, Text} from 'mdast'
import {between, type Source} from '../source.js'
import {matchOpening, visibleEnd} from '../spelling.js'
import type {Content} from './nodes.js'

/** Text that the author typed on this page, as opposed to data from elsewhere. */
export const isAuthorText = (node: Content | undefined): node is Text =>
  node?.type === 'text' && !node.data?.figuraVerbatim

export function isSpace(node: Content): boolean {
  if (node.type === 'figuraRawPiece') return node.role === 'text' && visibleEnd(node.value) === 0
  return node.type === 'break' || (node.type === 'text' && visibleEnd(node.value) === 0)
}

export function isComment(node: Content): boolean {
  if (node.type === 'figuraRawPiece') return node.role === 'comment'
  const isExpression = node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression'
  return isExpression && /^\s*(?:\/\*(?:(?!\*\/)[\s\S])*\*\/\s*)?$/.test(node.value)
}

/** It puts nothing on the page. */
export const isUnseen = (node: Content): boolean => isSpace(node) || isComment(node) || node.type === 'definition'

export const endsLine = (node: Content): boolean =>
  node.type === 'break' || (node.type === 'text' && /[\r\n]/.test(node.value))

export function trimStart(nodes: Content[], source: Source): Content[] {
  const start = nodes.findIndex((node) => !isSpace(node))
  const [first, ...rest] = start === -1 ? [] : nodes.slice(start)
  if (first?.type !== 'text') return first ? [first, ...rest] : []
  const spaces = first.value.length - first.value.trimStart().length
  return [spaces > 0 ? source.slice(first, spaces) : first, ...rest]
}

export function trimEnd(nodes: Content[], source: Source): Content[] {
  const kept = nodes.slice(0, nodes.findLastIndex((node) => !isSpace(node)) + 1)
  const last = kept.at(-1)
  if (last?.type !== 'text' || !/\s/.test(last.value.slice(-1))) return kept
  return [...kept.slice(0, -1), source.slice(last, 0, last.value.trimEnd().length)]
}

export const trim = (nodes: Content[], source: Source): Content[] => trimEnd(trimStart(nodes, source), source)

/** What follows a marker that `nodes` open with. A marker whose punctuation is escaped does not count. */
export function after(marker: RegExp, nodes: Content[], source: Source): Content[] | undefined {
  const first = nodes[0]
  const end = isAuthorText(first) ? matchOpening(marker, first.value)?.end : undefined
  if (!isAuthorText(first) || end === undefined) return undefined
  if (source.isEscaped(first, visibleEnd(first.value.slice(0, end)) - 1)) return undefined
  return trimStart([source.slice(first, end), ...nodes.slice(1)], source)
}

/** Each line keeps its ending, so that joining them gives the content back. */
export function splitLines(nodes: Content[], source: Source): Content[][] {
  let line: Content[] = []
  const lines = [line]
  const endLine = (): void => {
    line = []
    lines.push(line)
  }
  for (const node of nodes) {
    if (node.type !== 'text' || !endsLine(node)) {
      line.push(node)
      if (node.type === 'break') endLine()
      continue
    }
    for (const {index, 0: piece} of node.value.matchAll(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g)) {
      line.push(source.slice(node, index, index + piece.length))
      if (/[\r\n]/.test(piece.slice(-1))) endLine()
    }
  }
  return lines
}

/** Joins text nodes that follow each other. */
export function mergeText(nodes: Content[]): Content[] {
  const merged: Content[] = []
  for (const node of nodes) {
    const last = merged.at(-1)
    if (isAuthorText(last) && isAuthorText(node) && !last.data && !node.data) {
      merged[merged.length - 1] = {type: 'text', value: last.value + node.value, position: between(last, node)}
    } else merged.push(node)
  }
  return merged
}

export function paragraph(nodes: Content[]): Paragraph {
  return {type: 'paragraph', children: nodes as Paragraph['children'], position: between(nodes[0], nodes.at(-1))}
}

/** A paragraph of what is left of one that was cut, or nothing if that is only white space. */
export function remainder(nodes: Content[], source: Source): Paragraph[] {
  const kept = trim(mergeText(nodes), source)
  return kept.length > 0 ? [paragraph(kept)] : []
}
