import type {Create} from '../../core/markup/create.js'
import {toContent} from '../../core/markup/element.js'
import {jsx} from '../../core/markup/jsx.js'
import {referenceMarkup} from '../../core/markup/parts.js'
import type {Words} from '../../core/model/site-index.js'
import type {Target} from '../../core/model/targets.js'
import {encodeFragment} from '../../core/page/ids.js'
import {escapeHtml} from '../../core/tree/escape-html.js'
import type {Content, CrossReference} from '../../core/tree/nodes.js'
import {rewrite} from '../../core/tree/rewrite.js'
import {asTyped, phrasesOf, textOf} from '../../core/tree/to-text.js'
import type {Piece} from '../number/wording.js'
import {countedProps} from './counted.js'
import {renderCopy} from './formulas/index.js'
import {placed, type Renderer, type Scope} from './renderer.js'

function hrefOf({id, page}: Target, {page: {options}}: Renderer): string | undefined {
  if (id === undefined || !options.generateId) return undefined
  if (id === '' && page) return page.url
  return `${page?.url ?? ''}#${encodeFragment(id).replaceAll('%3A', ':')}`
}

export function renderWords(words: Words, scope: Scope, {formulas, page}: Renderer): Content[] {
  return words.map((word) => {
    if (typeof word === 'string' || !page.options.math) return toContent(asTyped([word]))
    return renderCopy(word, scope, formulas)
  })
}

/** The stylesheet keeps a reference on one line, unless it is too long for a narrow column. */
const isLong = (text: string): boolean => text.length > 24

/** A link to a target, or only its words where no link can or should stand. */
export function linkTo(
  target: Target,
  children: Content[],
  scope: Scope,
  renderer: Renderer,
  listed = false
): Content[] {
  const href = scope.inLink ? undefined : hrefOf(target, renderer)
  if (href === undefined) return children
  const props = {
    ...countedProps(target, renderer),
    href,
    listed,
    wraps: (!listed && isLong(textOf(children))) || undefined
  }
  return [
    renderer.components ? jsx('Figura.Reference', props, children) : referenceMarkup(renderer.create, props, children)
  ]
}

const createHtml: Create<string> = (name, {className, href, 'data-wraps': wraps}, children) =>
  `<${name} class="${className}" href="${escapeHtml(String(href))}"${wraps === '' ? ' data-wraps' : ''}>${children.join('')}</${name}>`

function asHtml(piece: Piece, {inLink}: Scope, renderer: Renderer): string {
  if (typeof piece === 'string') return escapeHtml(piece)
  const [href, text] = [inLink ? undefined : hrefOf(piece.target, renderer), escapeHtml(asTyped(piece.words))]
  return href === undefined ? text : referenceMarkup(createHtml, {href, wraps: isLong(text)}, [text])
}

/** A reference as text and links with no markup inside, and as text alone. */
function withoutMarkup(
  reference: CrossReference,
  pieces: Piece[] | undefined,
  scope: Scope,
  renderer: Renderer
): [text: string, shown: Content[]] {
  const text = asTyped(renderer.resolver.words(phrasesOf([reference])))
  const shown = (pieces ?? [text]).flatMap((piece) => {
    if (typeof piece === 'string') return toContent(piece)
    const words = reference.children.length > 0 ? text : asTyped(piece.words)
    return linkTo(piece.target, [toContent(words)], scope, renderer)
  })
  return [text, shown]
}

function renderResolved(reference: CrossReference, scope: Scope, renderer: Renderer): Content[] {
  const {request, origin, children} = reference
  const found = renderer.resolver.resolve(request)
  for (const failure of found.failures ?? []) renderer.reportFailure(failure, reference.position)
  if (found.failures && reference.link) return renderer.pieces([reference.link], scope)
  const pieces = found.failures ? undefined : found.pieces
  if (origin) {
    const value = pieces?.map((piece) => asHtml(piece, scope, renderer)).join('') ?? request.typed
    return [{type: 'figuraRawPiece', role: 'text', origin, value}]
  }
  if (pieces && reference.brackets) {
    const [before, after] = reference.brackets
    before.value = before.value.slice(0, -1)
    after.value = after.value.replace(']', '')
  }
  const {headings} = renderer.page.host
  if (scope.inHeading && headings.reference) {
    return [headings.reference(reference, ...withoutMarkup(reference, pieces, scope, renderer))]
  }
  const inside = {...scope, inLink: true}
  if (found.failures) {
    // As a link it would lead nowhere, so it is shown as it was typed.
    return request.url
      ? ['[', ...renderer.all(children, scope), `](${request.url})`].map(toContent)
      : [toContent(request.typed)]
  }
  if (children.length > 0) {
    const number = renderer.resolver.numberOf(found.target)
    rewrite(reference, (node) =>
      node.type === 'text' ? [{...node, value: node.value.replaceAll('%s', () => number)}] : undefined
    )
    return linkTo(found.target, renderer.all(reference.children, inside), scope, renderer)
  }
  return found.pieces.flatMap((piece) =>
    typeof piece === 'string'
      ? toContent(piece)
      : linkTo(piece.target, renderWords(piece.words, scope, renderer), scope, renderer)
  )
}

export function renderReference(reference: CrossReference, scope: Scope, renderer: Renderer): Content[] {
  return renderResolved(reference, scope, renderer).map((node) => (node.position ? node : placed(node, reference)))
}
