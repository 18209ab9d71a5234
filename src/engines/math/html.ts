// KaTeX's tree as the HTML that rehype-stringify would write for it, without building the elements in between.
import type {Element, Text} from 'hast'
import {fromMarkup} from './hast.js'
import {classesOf, hyphenate, styleOf, svgNamespace, tagOf} from './parts.js'
import type {KatexNode} from './tree.js'

const reference = (character: string): string => `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`

// Almost nothing needs escaping, and a test is much cheaper than a replacement that finds nothing.
export const escapeText = (text: string): string => (/[<&]/.test(text) ? text.replace(/[<&]/g, reference) : text)

export const attribute = (name: string, value: string): string =>
  ` ${name}="${/[\0"&'`]/.test(value) ? value.replace(/[\0"&'`]/g, reference) : value}"`

function attributesOf(node: KatexNode): string {
  const style = styleOf(node)
  let html = node.classes?.length ? attribute('class', classesOf(node).join(' ')) : ''
  if (style) html += attribute('style', style)
  for (const name in node.attributes) {
    // With `trust`, the author names attributes through `\htmlData`.
    if (/[\s"'<>/=]/.test(name)) throw new Error(`\`${name}\` cannot be an attribute's name`)
    if (name !== 'style' || !style) html += attribute(name, String(node.attributes[name]))
  }
  return html
}

function leafToHtml(leaf: Element | Text): string {
  if (leaf.type !== 'element') return escapeText(leaf.value)
  const attributes = Object.entries(leaf.properties).map(([name, value]) => attribute(hyphenate(name), String(value)))
  const open = `<${leaf.tagName}${attributes.join('')}>`
  return leaf.tagName === 'img'
    ? open
    : `${open}${(leaf.children as Text[]).map(leafToHtml).join('')}</${leaf.tagName}>`
}

export function toHtml(node: KatexNode): string {
  const {text, children} = node
  if (text !== undefined) {
    const attributes = attributesOf(node)
    return attributes ? `<span${attributes}>${escapeText(text)}</span>` : escapeText(text)
  }
  if (!children) return leafToHtml(fromMarkup(node.toMarkup()))
  let content = ''
  for (const child of children) content += toHtml(child)
  if (!node.attributes) return content
  const name = tagOf(node)
  return `<${name}${name === 'svg' ? attribute('xmlns', svgNamespace) : ''}${attributesOf(node)}>${content}</${name}>`
}
