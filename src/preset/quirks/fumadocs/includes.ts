// `<include>` leaves a root in the tree, whose nodes have positions in another file's text.
// https://fumadocs.dev/docs/markdown#include
import type {Nodes, Root} from 'mdast'
import {SKIP, visit} from 'unist-util-visit'
import type {Point} from '../../../core/source.js'
import {originalImage} from '../../../core/tree/original-image.js'

function place(tree: Nodes, point: Point): void {
  const position = {start: point, end: point}
  visit(tree, (node) => {
    node.position = position
    const image = node.type === 'root' ? undefined : originalImage(node)
    if (!image) return
    image.position = position
    for (const part of image.alt) place(part, point)
  })
}

/** Puts included content where its `<include>` stands. It has no offsets, so nothing is read from the wrong text. */
export function placeIncludes(tree: Root): void {
  visit(tree, 'root', (included) => {
    if (included === tree || !included.position) return undefined
    const {line, column} = included.position.start
    for (const child of included.children) place(child, {line, column})
    return SKIP
  })
}
