import type {Parent} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import type {Source} from '../../../core/source.js'
import {getAttribute, isAuthoredElement} from '../../../core/tree/authored-element.js'
import {mergeText} from '../../../core/tree/inline.js'
import {liftHtml} from '../../../core/tree/lift-html.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {originalImage} from '../../../core/tree/original-image.js'
import {textOf} from '../../../core/tree/to-text.js'
import {type Enclosure, enclosureIn, recogniseMathIn} from './math.js'
import {deepestNesting, flattenDeep} from './nesting.js'

/** Plugins that split text (remark-breaks, GFM's links, emoji) drop its position, which escapes are read from. */
function locateText(nodes: Content[], start: number, source: Source): number {
  let cursor = start
  for (const node of nodes) {
    if (node.type === 'text' && !node.position && !node.data) node.position = source.locate(node.value, cursor)
    cursor = node.position?.end.offset ?? (isParent(node) ? locateText(node.children, cursor, source) : cursor)
  }
  return cursor
}

/** The text of a shield, or of a directive that took a reference's tag in a tree parsed without our syntax. */
function shieldedText(
  node: Content,
  before: Content | undefined,
  {prefixes, source, options}: Page
): string | undefined {
  if (node.type === 'figuraShield') return node.typed
  if (node.type !== 'textDirective' || before?.type !== 'text' || !options.figures) return undefined
  const word = /[A-Za-z\d]*$/.exec(before.value.slice(-64))?.[0] ?? ''
  const inTag = /\w$/.test(word) && prefixes.hint.test(/\S*$/.exec(before.value.slice(-64))?.[0] ?? '')
  if (!prefixes.bare.has(`${word}:`) && !inTag) return undefined
  return source.of(node) ?? `:${node.name}${node.children.length > 0 ? `[${textOf(node.children)}]` : ''}`
}

function idOf(node: Content): unknown {
  if (node.type !== 'figuraRawPiece')
    return isAuthoredElement(node) ? getAttribute(node, 'id') : node.data?.hProperties?.id
  if (node.role !== 'tag') return undefined
  return getAttribute({type: 'figuraRawElement', name: '', open: node, children: []}, 'id')
}

/** Gives the tree one shape, whatever parsed it: shields are text again, and raw HTML is elements. */
export function prepare(parent: Parent, page: Page, depth = 0, enclosure?: Enclosure): void {
  if (depth >= deepestNesting) flattenDeep(parent, page)
  let shielded = false
  let html = false
  let unplaced = false
  let children = parent.children
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Content
    const typed = child.type === 'text' ? undefined : shieldedText(child, children[index - 1], page)
    if (typed !== undefined) {
      children[index] = {type: 'text', value: typed, position: child.position}
      shielded = true
    } else if (child.type === 'html') html = true
    if (child.position) continue
    const image = originalImage(child)
    if (image) child.position = image.position
    unplaced ||= child.type === 'text'
  }
  const start = parent.position?.start.offset
  if (unplaced && start !== undefined && page.source.of(parent)) locateText(children, start, page.source)
  if (shielded) children = mergeText(children)
  if (html) children = liftHtml(children, page.source, deepestNesting - depth)
  if (page.options.math) children = recogniseMathIn(children, page, enclosure)
  parent.children = children
  for (const child of children) {
    if (child.type === 'text') continue
    const id = idOf(child)
    if (typeof id === 'string') page.takenIds.add(id)
    if (child.type === 'definition' && !page.definitions.has(child.identifier))
      page.definitions.set(child.identifier, child)
    if (child.type === 'footnoteDefinition') page.footnotes.add(child.identifier)
    if (isParent(child)) prepare(child, page, depth + 1, enclosureIn(child, enclosure, page))
  }
}
