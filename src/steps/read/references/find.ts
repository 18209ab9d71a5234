import type {Link, Text} from 'mdast'
import {readLatexReference} from '../../../core/latex-references.js'
import type {Request} from '../../../core/model/request.js'
import {type Prefixes, tagSource} from '../../../core/options/prefixes.js'
import {decodeFragment} from '../../../core/page/ids.js'
import type {Page} from '../../../core/page/page.js'
import {respell, wideColon} from '../../../core/spelling.js'
import {isBlockFormula} from '../../../core/tree/formula.js'
import {isAuthorText, paragraph} from '../../../core/tree/inline.js'
import type {Content, CrossReference, Formula, RawPiece} from '../../../core/tree/nodes.js'
import {asTyped, phrasesOf} from '../../../core/tree/to-text.js'
import {Scanner} from './scan.js'

const scanners = new WeakMap<Prefixes, Scanner>()

/** Enough of what stands before a reference to hold the name of a kind. */
const longestLead = 40

function withLead(request: Request, before: string): Request {
  const lead = before.slice(-longestLead).replace(/~$/, ' ')
  return /[\p{L}\p{M}]\.?\s*$/u.test(lead) ? {...request, lead} : request
}

const textBefore = (previous: Content | undefined): string => (previous ? asTyped(phrasesOf([previous])) : '')

function inText(node: Text | RawPiece, page: Page, previous: Content | undefined): Content[] | undefined {
  const {prefixes, source} = page
  const {value} = node
  if (!prefixes.hint.test(value)) return undefined
  const scanner = scanners.get(prefixes) ?? new Scanner(prefixes)
  scanners.set(prefixes, scanner)
  const found = scanner.scan({
    value,
    isEscaped: (index) => node.type === 'text' && source.isEscaped(node, index),
    follows:
      node.type === 'text' && previous !== undefined && /^[+*!]/.test(value) && !/[\s(]$/.test(textBefore(previous))
  })
  if (found.length === 0) return undefined
  const origin = node.type === 'text' ? undefined : node.origin
  const nodes: Content[] = []
  let cursor = 0
  const keep = (end: number, tie = false): void => {
    const kept = value.slice(cursor, end)
    if (kept) nodes.push({...node, value: tie ? withTie(kept) : kept, position: source.span(node, cursor, end)})
  }
  for (const {start, end, request} of found) {
    const near = value.slice(Math.max(cursor, start - longestLead), start)
    const before = cursor === 0 && node.type === 'text' && near.trim() === '' ? textBefore(previous) + near : near
    keep(start, request.typed.startsWith('\\'))
    cursor = end
    const position = source.span(node, start, end)
    nodes.push({type: 'figuraReference', request: withLead(request, before), origin, children: [], position})
  }
  keep(value.length)
  return nodes
}

/** In LaTeX, `~` is a space that does not break. */
const withTie = (text: string): string => text.replace(/~$/, '\u00a0')

/** `$\eqref{a}$`, as MathJax's users write it. */
function fromFormula(formula: Formula, page: Page, previous: Content | undefined): Content[] | undefined {
  const request = page.options.math && formula.value.includes('ref') && readLatexReference(formula.value.trim())
  if (!request) return undefined
  const {position} = formula
  const typed = page.source.of(formula) ?? `$${formula.value}$`
  const reference: Content = {
    type: 'figuraReference',
    request: withLead({...request, typed}, textBefore(previous)),
    children: [],
    position
  }
  if (isAuthorText(previous)) previous.value = withTie(previous.value)
  return [isBlockFormula(formula) ? paragraph([reference]) : reference]
}

const holdsTag = new RegExp(`^${tagSource}`, 'u')

/** `[the map](fig:a)` and `[](#fig-a)`. */
function fromLink(link: Link, page: Page, previous: Content | undefined): CrossReference | undefined {
  const {url, children, position} = link
  const {prefixes} = page
  const isAnchor = url.startsWith('#') && children.length === 0
  const typed = decodeFragment(isAnchor ? url.slice(1) : url)
  const name = respell(typed).text
  const item = prefixes.split(name, isAnchor ? prefixes.marked : prefixes.bare)
  if (!item || !holdsTag.test(item.tag)) return undefined
  const [only] = children
  const isAutolink = children.length === 1 && only?.type === 'text' && only.value === url
  const tentative = typed.includes(wideColon) || prefixes.mayBeProse(name.slice(0, -item.tag.length), isAnchor)
  const request: Request = {typed: `[](${url})`, items: [item], url, ...(tentative && {tentative})}
  const words = isAutolink ? [] : children
  return {
    type: 'figuraReference',
    request: words.length > 0 ? request : withLead(request, textBefore(previous)),
    children: words,
    link: tentative ? link : undefined,
    position
  }
}

/** The link shows its own address, so its text is a URL and not prose. */
function showsUrl({url, children: [first]}: Link): boolean {
  return first?.type === 'text' && url.endsWith(first.value) && first.value.includes('.')
}

/** What replaces a node that holds references, or nothing if it has none of its own. */
export function findReferences(node: Content, page: Page, previous?: Content): Content[] | undefined {
  if (isAuthorText(node) || (node.type === 'figuraRawPiece' && node.role === 'text'))
    return inText(node, page, previous)
  if (node.type === 'inlineMath' || node.type === 'math') return fromFormula(node, page, previous)
  if (node.type !== 'link') return undefined
  const reference = page.prefixes.hint.test(node.url) && fromLink(node, page, previous)
  return reference ? [reference] : showsUrl(node) ? [node] : undefined
}
