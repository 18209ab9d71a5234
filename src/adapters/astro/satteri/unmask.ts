import type {Nodes, Root, Text} from 'mdast'
import type {Position} from '../../../core/source.js'
import {isSpace} from '../../../core/tree/inline.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {isBlock, type Masked} from './mask.js'

/** A copy of Sätteri's tree, which is read-only, with all that was masked put back. */
export function unmask(root: Root, {source, text, filler, spans}: Masked): Root {
  const place = (start = 0, end = 0): Position => ({start: source.pointAt(start), end: source.pointAt(end)})
  const blocks = new Set([...spans.values()].filter(isBlock).map(({node}) => node))

  function asTyped(value: string, start: number): string {
    let offset = start - 1
    return value.replaceAll(filler, () => {
      offset = text.indexOf(filler, offset + 1)
      return source.text[offset] ?? filler
    })
  }

  function split({value, position}: Text): Content[] {
    const nodes: Content[] = []
    let [taken, start] = [0, position?.start.offset ?? 0]
    const takeText = (to: number, end: number | undefined): void => {
      if (to > taken)
        nodes.push({type: 'text', value: asTyped(value.slice(taken, to), start), position: place(start, end)})
    }
    let offset = start - 1
    for (let index = value.indexOf(filler); index !== -1; index = value.indexOf(filler, index + 1)) {
      offset = text.indexOf(filler, offset + 1)
      const span = spans.get(offset)
      if (!span?.node) continue
      takeText(index, span.start)
      nodes.push(span.node)
      taken = index + span.end - offset
      start = span.end
    }
    takeText(value.length, position?.end.offset)
    return nodes
  }

  function copy(node: Nodes): Content[] {
    if (node.type === 'text' && node.value.includes(filler)) return split(node)
    const {start, end} = node.position ?? {}
    const fields = Object.entries(node).map(([key, value]: [string, unknown]) => {
      if (key === 'children') return [key, (value as Content[]).flatMap(copy)]
      if (key === 'position') return [key, value && place(start?.offset, end?.offset)]
      return [key, typeof value === 'string' ? asTyped(value, start?.offset ?? 0) : structuredClone(value)]
    })
    const made = Object.fromEntries(fields) as Content
    const holdsBlock = isParent(made) && made.children.some((child) => blocks.has(child))
    if (!holdsBlock || (made.type !== 'heading' && made.type !== 'paragraph')) return [made]
    return made.children.filter((child) => child.type !== 'text' || !isSpace(child))
  }

  return copy(root)[0] as Nodes as Root
}
