// The one place that knows the shapes in which an image arrives.
import type {Image, ImageReference} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {
  addClass,
  getAttribute,
  getExpression,
  hasAttribute,
  isAuthoredElement,
  nameOf,
  setAttribute
} from '../../../core/tree/authored-element.js'
import {unescapeHtml} from '../../../core/tree/escape-html.js'
import type {AuthoredElement, Content} from '../../../core/tree/nodes.js'
import {isParent} from '../../../core/tree/nodes.js'
import {originalImage} from '../../../core/tree/original-image.js'

export const isMarkdownImage = (node: Content): node is Image | ImageReference =>
  node.type === 'image' || node.type === 'imageReference'

export function isImage(node: Content): boolean {
  if (!isAuthoredElement(node)) return isMarkdownImage(node)
  if (node.name === 'img' || node.name === 'picture') return true
  const isComponent =
    node.type !== 'figuraRawElement' && /^[A-Z]|\./.test(node.name ?? '') && node.children.length === 0
  return isComponent && hasAttribute(node, 'alt') && ['src', 'sources', 'img'].some((name) => hasAttribute(node, name))
}

function findImg(node: Content): Content | undefined {
  if (nameOf(node) === 'img' || isMarkdownImage(node)) return node
  return isParent(node) ? node.children.map(findImg).find(Boolean) : undefined
}

/** The node that has the attributes: in a `<picture>`, its `<img>`. */
const carrier = (image: Content): Content => (nameOf(image) === 'picture' && findImg(image)) || image

/** Docusaurus turns a local Markdown image into JSX that has no position, and escapes its alt and title. */
const isFromDocusaurus = (tag: AuthoredElement): boolean =>
  !tag.position && (getExpression(tag, 'src') ?? '').startsWith('require(')

/** It was written as `![…](…)`, whatever a host has made of it since. */
export const isFromMarkdown = (image: Content): boolean =>
  isAuthoredElement(image) ? originalImage(image) !== undefined || isFromDocusaurus(image) : true

export function urlOf(image: Content, page: Page): string {
  const node = carrier(image)
  if (node.type === 'image') return node.url
  if (node.type === 'imageReference') return page.definitions.get(node.identifier)?.url ?? ''
  if (!isAuthoredElement(node)) return ''
  const required = /require\(\s*["'`](?:[^"'`]*!)?([^"'`]*)["'`]\s*\)(?:\.default)?(?: \+ '(#[^']*)')?/.exec(
    getExpression(node, 'src') ?? getExpression(node, 'img') ?? ''
  )
  return originalImage(node)?.url ?? getAttribute(node, 'src') ?? required?.slice(1).join('') ?? ''
}

export function getText(image: Content, name: 'alt' | 'title', page: Page): string | undefined {
  const node = carrier(image)
  if (node.type === 'image') return node[name] ?? undefined
  if (node.type === 'imageReference')
    return (name === 'alt' ? node.alt : page.definitions.get(node.identifier)?.title) ?? undefined
  if (!isAuthoredElement(node)) return undefined
  const value = getAttribute(node, name)
  return value && isFromMarkdown(node) ? unescapeHtml(value) : value
}

/** Sets an attribute of the image, or with `undefined` removes it. A class is added to those that it has. */
export function setOnImage(image: Content, name: string, value: string | undefined): void {
  const node = carrier(image)
  if (isAuthoredElement(node)) {
    if (name === 'className') addClass(node, value ?? '')
    else setAttribute(node, name, value)
  } else if (isMarkdownImage(node) && name === 'alt') node.alt = value
  else if (node.type === 'image' && name === 'title') node.title = value ?? null
  else {
    const properties = node.data?.hProperties ?? {}
    const classes = [properties.className ?? [], value?.split(/\s+/) ?? []].flat().map(String)
    node.data = {...node.data, hProperties: {...properties, [name]: name === 'className' ? classes : value}}
  }
}

export const isExcluded = (image: Content, page: Page): boolean =>
  page.options.exclude.some((pattern) => pattern.test(urlOf(image, page)))
