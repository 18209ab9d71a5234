// Tags and attribute lists: what an author adds to a caption, an image or a formula to name and place it.

import type {AttributeList} from '../../core/attribute-list.js'
import {attributeValue, trailingAttributeList} from '../../core/attribute-list.js'
import type {LabelAttributes} from '../../core/model/targets.js'
import {tagSource} from '../../core/options/prefixes.js'
import type {Page} from '../../core/page/page.js'
import {nameOf} from '../../core/tree/authored-element.js'
import {isAuthorText, trimEnd} from '../../core/tree/inline.js'
import {type Content, isParent} from '../../core/tree/nodes.js'

export interface Labelled {
  nodes: Content[]
  label: LabelAttributes
}

export const noLabel: LabelAttributes = {tags: []}
export const isTagged = (label: LabelAttributes): boolean => label.tags.length > 0

const wholeTag = new RegExp(`^${tagSource}$`, 'u')
const mostColumns = 12

/** `a` or `fig:a`, and in an id also `fig-a`. Only with a prefix may a tag be all digits, as pandoc's often are. */
export function labelOfName(name: string, page: Page, prefixes = page.prefixes.bare): LabelAttributes | undefined {
  const {kind, tag = name} = page.prefixes.split(name, prefixes) ?? {}
  if (kind === 'section' || !wholeTag.test(tag) || (!kind && /^\p{Nd}+$/u.test(tag))) return undefined
  return {kind, tags: [tag]}
}

/** Nothing if the list's id is no label. */
export function labelOfList(list: AttributeList, page: Page): LabelAttributes | undefined {
  const named = list.id === undefined ? noLabel : labelOfName(list.id, page, page.prefixes.marked)
  const align = attributeValue(list, 'align', 'fig-align')
  const columns = Math.trunc(Number(attributeValue(list, 'columns', 'layout-ncol')))
  return (
    named && {
      ...named,
      unnumbered: list.classes.includes('unnumbered'),
      align: align && ['left', 'center', 'right'].includes(align) ? align : undefined,
      columns: columns >= 1 ? Math.min(columns, mostColumns) : undefined,
      classes: list.classes.filter((name) => name !== 'unnumbered')
    }
  )
}

/** Where they disagree, the earlier wins. Every tag is kept, so that each can be referred to. */
export function mergeLabels(...all: LabelAttributes[]): LabelAttributes {
  const first = <Key extends keyof LabelAttributes>(key: Key): LabelAttributes[Key] | undefined =>
    all.find((label) => label[key])?.[key]
  return {
    tags: [...new Set(all.flatMap((label) => label.tags))],
    kind: first('kind'),
    unnumbered: first('unnumbered'),
    align: first('align'),
    columns: first('columns'),
    classes: all.flatMap((label) => label.classes ?? [])
  }
}

interface Found {
  label: LabelAttributes
  start: number
  end?: number
}

function findCustomTag(text: string, pattern: RegExp, page: Page): Found | undefined {
  const match = pattern.exec(text)
  if (!match?.[1]?.trim()) return undefined
  const name = match[1].trim().replace(/\s+/g, '-')
  const {kind, tag = name} = page.prefixes.split(name, page.prefixes.bare) ?? {}
  const start = match.index + match[0].length - match[0].trimStart().length
  return {label: {kind, tags: [tag]}, start, end: match.index + match[0].length}
}

function findTag(text: string, opensCaption: boolean, page: Page): Found | undefined {
  if (page.options.tagPattern) return findCustomTag(text, page.options.tagPattern, page)
  const start = text.lastIndexOf('#')
  if (start === -1 || (start === 0 ? !opensCaption : !/\s/.test(text.charAt(start - 1)))) return undefined
  const label = labelOfName(text.slice(start + 1), page)
  return label && {label, start}
}

function findList(text: string, page: Page): Found | undefined {
  const list = trailingAttributeList(text)
  const label = list && !list.values.has('caption') && labelOfList(list, page)
  return label ? {label, start: list.start} : undefined
}

const holdsEnd = (node: Content): boolean => node.type === 'emphasis' || node.type === 'strong' || nameOf(node) === 'p'

/** Takes the tag or attribute list off the end of inline content. The given nodes are not changed. */
export function takeLabel(given: Content[], page: Page): Labelled {
  const {source} = page
  const nodes = trimEnd(given, source)
  const [last, before] = [nodes.at(-1), nodes.slice(0, -1)]
  if (last && isParent(last) && holdsEnd(last)) {
    const inner = takeLabel(last.children, page)
    if (inner.label === noLabel) return {nodes, label: noLabel}
    const kept = inner.nodes.length > 0 ? [{...last, children: inner.nodes} as Content] : []
    return {nodes: trimEnd([...before, ...kept], source), label: inner.label}
  }
  if (!isAuthorText(last)) return {nodes, label: noLabel}
  const opensCaption = before.length === 0 || before.at(-1)?.type === 'break'
  const found = findList(last.value, page) ?? findTag(last.value, opensCaption, page)
  if (!found || source.isEscaped(last, found.start)) return {nodes, label: noLabel}
  const rest = found.end === undefined ? [] : [source.slice(last, found.end)]
  return {nodes: trimEnd([...before, source.slice(last, 0, found.start), ...rest], source), label: found.label}
}
