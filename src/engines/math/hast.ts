// KaTeX's tree as the hast that parsing its HTML would give.
import type {Element, ElementContent, Properties, Text} from 'hast'
import {decodeString} from 'micromark-util-decode-string'
import {classesOf, styleOf, svgNamespace, tagOf} from './parts.js'
import type {KatexNode} from './tree.js'

const camelCase = (name: string): string =>
  name.includes('-') ? name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()) : name

function propertiesOf(node: KatexNode, properties: Properties = {}): Properties {
  if (node.classes?.length) properties.className = classesOf(node)
  const style = styleOf(node)
  if (style) properties.style = style
  for (const name in node.attributes) properties[camelCase(name)] ??= String(node.attributes[name])
  // hast holds a width with no unit as a number, outside SVG.
  if (node.type && properties.width === '0') properties.width = 0
  return properties
}

const element = (tagName: string, properties: Properties, children: ElementContent[]): Element => ({
  type: 'element',
  tagName,
  properties,
  children
})

/** A path, line, image or MathML space. Only its markup tells what it holds. */
export function fromMarkup(markup: string): Element | Text {
  // The MathML of `\overlinesegment` has a text node with no text.
  if (!markup.startsWith('<')) return {type: 'text', value: markup}
  const [, name = '', attributes = '', text] = /^<(\w+)([^>]*)>([^<]*)/.exec(markup) ?? []
  const properties: Properties = {}
  for (const [, key = '', value = ''] of attributes.matchAll(/ ([\w-]+)="([^"]*)"/g)) {
    properties[camelCase(key)] = value.replace(/&#?\w+;/g, decodeString)
  }
  return element(name, properties, text ? [{type: 'text', value: text}] : [])
}

function appendText(siblings: ElementContent[], value: string): void {
  const last = siblings.at(-1)
  if (last?.type === 'text') last.value += value
  else if (value) siblings.push({type: 'text', value})
}

function append(siblings: ElementContent[], node: KatexNode): void {
  const {text, children, attributes} = node
  if (text !== undefined) {
    const properties = propertiesOf(node)
    if (!properties.className && !properties.style) appendText(siblings, text)
    else siblings.push(element('span', properties, text ? [{type: 'text', value: text}] : []))
  } else if (!children) siblings.push(fromMarkup(node.toMarkup()))
  else if (attributes) siblings.push(toHast(node))
  else for (const child of children) append(siblings, child)
}

export function toHast(node: KatexNode): Element {
  const grown: ElementContent[] = []
  for (const child of node.children ?? []) append(grown, child)
  // An array that was pushed to has room for many more, which adds up over a page.
  const children = grown.slice()
  const name = tagOf(node)
  return element(name, propertiesOf(node, name === 'svg' ? {xmlns: svgNamespace} : {}), children)
}

/** Later plugins change the tree in place, so none of it is shared with the cache. */
export function copyOf({tagName, properties, children}: Element): Element {
  const own = {...properties}
  if (Array.isArray(own.className)) own.className = own.className.slice()
  return element(
    tagName,
    own,
    children.map((child) => (child.type === 'element' ? copyOf(child) : {...child}))
  )
}
