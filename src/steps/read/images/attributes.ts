// pandoc's `![…](…){#fig:a width=40%}`.

import type {Parent} from 'mdast'
import {attributeValue, parseAttributeList} from '../../../core/attribute-list.js'
import type {Page} from '../../../core/page/page.js'
import {anyMarks} from '../../../core/spelling.js'
import {isAuthorText} from '../../../core/tree/inline.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {labelOfList} from '../label.js'
import type {ImageAttributes} from './record.js'
import {imageRecord} from './record.js'
import {isExcluded, isImage, setOnImage} from './shapes.js'
import {applySize} from './size.js'

const pixelsPerUnit: Record<string, number> = {
  px: 1,
  pt: 4 / 3,
  pc: 16,
  em: 16,
  rem: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4
}

/** HTML's attributes take pixels or a percentage, and would read `3in` as 3 pixels. */
function toLength(typed: string | undefined): string | undefined {
  const [, amount, unit = 'px'] = /^(\d*\.?\d+)(%|[a-z]+)?$/.exec(typed ?? '') ?? []
  if (amount === undefined) return undefined
  if (unit === '%') return typed
  return Object.hasOwn(pixelsPerUnit, unit)
    ? String(Math.round(Number(amount) * (pixelsPerUnit[unit] ?? 1)))
    : undefined
}

function apply(image: Content, {list, label}: ImageAttributes, page: Page): void {
  const [width, height] = ['width', 'height'].map((name) => toLength(attributeValue(list, name)))
  if (width || height) applySize(image, {width, height}, page)
  if (label.classes?.length) setOnImage(image, 'className', label.classes.join(' '))
}

function imageAtEnd(node: Content | undefined): Content | undefined {
  const inner = node?.type === 'link' && node.children.length === 1 ? node.children[0] : node
  return inner && isImage(inner) ? inner : undefined
}

/** kramdown's list may also stand on the next line. */
const opensList = new RegExp(String.raw`^(?:${anyMarks}\{|[ \t]*\r?\n[ \t]*\{:)`)

/** Moves each attribute list in inline content onto the image before it. */
export function takeImageAttributes(parent: Parent, page: Page): void {
  let emptied = false
  for (let index = 0; index < parent.children.length; index++) {
    const node = parent.children[index] as Content
    if (isParent(node)) takeImageAttributes(node, page)
    if (!isAuthorText(node) || !opensList.test(node.value)) continue
    const start = node.value.indexOf('{')
    const image = imageAtEnd(parent.children[index - 1])
    if (!image || page.images.has(image) || isExcluded(image, page) || page.source.isEscaped(node, start)) continue
    const list = parseAttributeList(node.value.slice(start))
    const label = list && labelOfList(list, page)
    if (!label) continue
    const end = start + list.length
    const attributes = {list, label, typed: page.source.slice(node, 0, end)}
    imageRecord(image, page, attributes)
    apply(image, attributes, page)
    parent.children[index] = page.source.slice(node, end)
    emptied ||= end === node.value.length
  }
  if (emptied) parent.children = parent.children.filter((node) => !isAuthorText(node) || node.value !== '')
}
