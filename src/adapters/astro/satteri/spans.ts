// The parts of a page that Sätteri would read in another way than we do.
import type {Root} from 'mdast'
import {parseAttributeList} from '../../../core/attribute-list.js'
import {Prefixes} from '../../../core/options/prefixes.js'
import type {ResolvedOptions} from '../../../core/options/types.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {rewrite} from '../../../core/tree/rewrite.js'
import type {Features} from './types.js'

export interface Span {
  start: number
  end: number
  /** What it is by our syntax. With none, it is one character of text. */
  node?: Content
}

const isFormula = (node: Content): boolean => ['math', 'inlineMath', 'unclosedMath'].includes(node.type)

const holdsOurs = (node: Content): boolean =>
  isFormula(node) || node.type === 'figuraShield' || (isParent(node) && node.children.some(holdsOurs))

/** Our parser keeps the markup in an image's alt, and a masked label would no longer match its definition. */
function isTakenWhole(node: Content): boolean {
  if (node.type === 'linkReference') return node.referenceType !== 'full' && holdsOurs(node)
  if (node.type === 'figuraShield') return node.typed.startsWith('{')
  return isFormula(node) || node.type === 'image' || node.type === 'imageReference'
}

/** A dollar, a brace, or an image that may be written by reference. */
const mayDiffer = /[${]|!\[[^[\]]*(?:\[|\](?!\())/
const mayBeDirective = /\S:[\p{L}\p{N}]/u

/** Returns a function that finds a page's spans, in order. It throws if the page does not parse. */
export function createFinder(
  parse: (text: string) => Root,
  {mdx, directive, attributes, headingAttributes}: Features & {mdx: boolean},
  options: ResolvedOptions
): (source: string) => Span[] {
  const prefixes = new Prefixes(options.figures ? options.kinds : {})

  /** Whether a character that is text by our syntax has to be hidden to stay so. */
  function isAtRisk(character: string, source: string, offset: number): boolean {
    if (character === ':') return directive === true
    if (character !== '{') return false
    if (!attributes && !headingAttributes) return mdx
    const list = parseAttributeList(source.slice(offset))
    return list ? prefixes.split(list.id ?? '') !== undefined : mdx
  }

  return (source) => {
    const spans: Span[] = []
    if (!mayDiffer.test(source) && !(directive && mayBeDirective.test(source))) return spans
    rewrite(parse(source), (node) => {
      const {start: {offset: start = 0} = {}, end: {offset: end = 0} = {}} = node.position ?? {}
      if (isTakenWhole(node)) {
        spans.push({start, end, node})
        return [node]
      }
      if (node.type === 'figuraShield' && directive) spans.push({start, end: start + 1})
      const isFence = node.type === 'code' && node.lang?.startsWith('{')
      if (!isFence && node.type !== 'text') return undefined
      const typed = source.slice(start, isFence ? source.indexOf('{', start) + 1 : end)
      for (const {0: found, index} of typed.matchAll(/\\.|\{|:(?=[\p{L}\p{N}])/gu)) {
        if (isAtRisk(found, source, start + index)) spans.push({start: start + index, end: start + index + 1})
      }
      return undefined
    })
    return spans
  }
}
