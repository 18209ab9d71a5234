import type {Nodes, Root} from 'mdast'
import type {Position} from '../../../core/source.js'
import {isSpace} from '../../../core/tree/inline.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {isBlock, type Masked} from './mask.js'

/** A copy of Sätteri's tree, which is read-only, with all that was masked put back. */
export function unmask(root: Root, {source, text, filler, spans}: Masked, toOffset = (at: number) => at): Root {
  const place = (start: number, end: number): Position => ({start: source.pointAt(start), end: source.pointAt(end)})
  const blocks = new Set([...spans.values()].filter(isBlock).map(({node}) => node))

  function asTyped(value: string, start: number): string {
    let offset = start - 1
    return value.replaceAll(filler, () => {
      offset = text.indexOf(filler, offset + 1)
      return source.text[offset] ?? filler
    })
  }

  function split(value: string, from: number, to: number): Content[] {
    const nodes: Content[] = []
    let [taken, start] = [0, from]
    const takeText = (index: number, end: number): void => {
      if (index > taken)
        nodes.push({type: 'text', value: asTyped(value.slice(taken, index), start), position: place(start, end)})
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
    takeText(value.length, to)
    return nodes
  }

  function copy(node: Nodes): Content[] {
    const [start, end] = [toOffset(node.position?.start.offset ?? 0), toOffset(node.position?.end.offset ?? 0)]
    if (node.type === 'text' && node.value.includes(filler)) return split(node.value, start, end)
    // Sätteri 0.10 keeps its own state on a node, as `_id` and `_resolver`.
    const own = Object.entries(node).filter(([key]) => !key.startsWith('_'))
    const fields = own.map(([key, value]: [string, unknown]) => {
      if (key === 'children') return [key, (value as Content[]).flatMap(copy)]
      if (key === 'position') return [key, value && place(start, end)]
      return [key, typeof value === 'string' ? asTyped(value, start) : structuredClone(value)]
    })
    const made = Object.fromEntries(fields) as Content
    const holdsBlock = isParent(made) && made.children.some((child) => blocks.has(child))
    if (!holdsBlock || (made.type !== 'heading' && made.type !== 'paragraph')) return [made]
    return made.children.filter((child) => child.type !== 'text' || !isSpace(child))
  }

  return copy(root)[0] as Nodes as Root
}
