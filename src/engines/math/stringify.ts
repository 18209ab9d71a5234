// A formula's elements as the HTML that rehype-stringify would write, after other plugins have had their turn at them.
import type {ElementContent, Properties} from 'hast'
import {attribute, escapeText} from './html.js'

const isKnownTag =
  /^(?:span|svg|path|line|m(?:ath|[inos]|row|text|space|su[bp]|subsup|frac|sqrt|root|over|under|underover|table|t[rd]|style|padded|phantom|enclose)|semantics|annotation)$/

/** The properties that KaTeX sets most, and their attributes. None is a boolean or a list with commas. */
const attributeNames = new Map<string, string>([
  ['className', 'class'],
  ['ariaHidden', 'aria-hidden'],
  ['strokeWidth', 'stroke-width'],
  ...`style xmlns encoding display mathvariant stretchy fence separator accent accentunder lspace rspace minsize maxsize
    scriptlevel displaystyle linethickness rowspacing columnalign columnspacing mathcolor width height viewBox
    preserveAspectRatio d`
    .split(/\s+/)
    .map((name): [string, string] => [name, name])
])

function attributesOf(properties: Properties): string | undefined {
  let html = ''
  for (const key in properties) {
    const [name, given] = [attributeNames.get(key), properties[key]]
    const value = key === 'className' && Array.isArray(given) ? given.join(' ').trim() : given
    if (name === undefined || typeof value !== 'string') return undefined
    html += attribute(name, value)
  }
  return html
}

/** Nothing if they hold anything that KaTeX does not commonly make. */
export function stringify(nodes: ElementContent[]): string | undefined {
  let html = ''
  for (const node of nodes) {
    if (node.type === 'text') {
      html += escapeText(node.value)
      continue
    }
    if (node.type !== 'element' || !(node.tagName === 'span' || isKnownTag.test(node.tagName))) return undefined
    const [attributes, content] = [attributesOf(node.properties), stringify(node.children)]
    if (attributes === undefined || content === undefined) return undefined
    html += `<${node.tagName}${attributes}>${content}</${node.tagName}>`
  }
  return html
}
