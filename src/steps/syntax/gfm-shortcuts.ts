// GFM looks for a table on every line and for a link in every word. These spare it the places where it finds none,
// which pays for most of what the preset costs on prose. The tree is the same.
import type {Root} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Construct, Extension, TokenizeContext} from 'micromark-util-types'
import {type Content, isParent} from '../../core/tree/nodes.js'

/** By the name of each construct, a part of every link that it accepts. */
const autolinks = {emailAutolink: /[\w+.-]@[\w.-]/, protocolAutolink: /https?:\/\//i, wwwAutolink: /www\./i}

/** By the names that are left out, of which there are eight combinations. */
const prunedText = new WeakMap<Extension, Map<string, Extension['text']>>()

function textWithout(names: string[], extension: Extension): Extension['text'] {
  const known = prunedText.get(extension) ?? new Map<string, Extension['text']>()
  prunedText.set(extension, known)
  const key = names.join()
  if (!known.has(key)) {
    const lists = Object.entries(extension.text ?? {}).map(([code, constructs = []]) => [
      code,
      [constructs].flat().filter(({name = ''}) => !names.includes(name))
    ])
    known.set(key, Object.fromEntries(lists.filter(([, constructs]) => constructs?.length)))
  }
  return known.get(key)
}

export function isInTable({events}: TokenizeContext): boolean {
  const type: string | undefined = events.findLast(([, {type}]) => type !== 'lineEnding' && type !== 'linePrefix')?.[1]
    .type
  return type === 'tableHead' || type === 'tableRow'
}

/** Every line that may be a delimiter row, with its quote markers. */
const delimiterLine = /^(?=[^|:]*[|:])[-|:> \t]+$/

/** The numbers of the lines that may head a table. */
function headLines(text: string): Set<number> {
  const heads = new Set<number>()
  if (!/-[ \t]*[|:]|[|:][ \t]*-/.test(text)) return heads
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) if (delimiterLine.test(line)) heads.add(index)
  return heads
}

const onlyAt = (heads: Set<number>, table: Construct): Construct => ({
  ...table,
  tokenize(effects, ok, nok) {
    return heads.has(this.now().line) || isInTable(this) ? table.tokenize.call(this, effects, ok, nok) : nok
  }
})

/** Any syntax, with GFM's constructs tried only where they can match in this page. */
export function withGfmShortcuts(text: string, extensions: Extension[]): Extension[] {
  const absent = Object.entries(autolinks).flatMap(([name, part]) => (part.test(text) ? [] : name))
  return extensions.map((extension) => {
    const pruned =
      extension.text && absent.length > 0 ? {...extension, text: textWithout(absent, extension)} : extension
    const blocks = [extension.flow?.null ?? []].flat()
    if (!blocks.some(({name}) => name === 'table')) return pruned
    const heads = headLines(text)
    const tried = blocks.flatMap((each) => (each.name !== 'table' ? each : heads.size > 0 ? onlyAt(heads, each) : []))
    return {...pruned, flow: {...extension.flow, null: tried}}
  })
}

const linkInText = /https?:\/\/|www\.|@/i

function mayHoldLink(block: Content): boolean {
  const pending = [block]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'text' && linkInText.test(node.value)) return true
    if (isParent(node) && node.type !== 'link') for (const child of node.children) pending.push(child)
  }
  return false
}

/** GFM's search of the finished tree for links, given only the blocks that may hold one. It changes them in place. */
export function withShortLinkSearch(extension: FromMarkdown): FromMarkdown {
  if (!extension.enter?.literalAutolink || extension.transforms?.length !== 1) return extension
  const [search] = extension.transforms
  const shortSearch = (tree: Root): undefined => {
    search?.({type: 'root', children: tree.children.filter(mayHoldLink)})
  }
  return {...extension, transforms: [shortSearch]}
}
