// Tags and attribute lists: what an author adds to a caption, an image or a formula to name and place it.

import type {Text} from 'mdast'
import type {AttributeList} from '../../core/attribute-list.js'
import {attributeValue, trailingAttributeList} from '../../core/attribute-list.js'
import type {LabelAttributes} from '../../core/model/targets.js'
import {type Named, tagCharacter, tagEnd, tagSource} from '../../core/options/prefixes.js'
import type {Page} from '../../core/page/page.js'
import {respell, visibleEnd} from '../../core/spelling.js'
import {nameOf} from '../../core/tree/authored-element.js'
import {isAuthorText, trimEnd, trimStart} from '../../core/tree/inline.js'
import {type Content, isParent} from '../../core/tree/nodes.js'

export interface Labelled {
  nodes: Content[]
  label: LabelAttributes
}

export const noLabel: LabelAttributes = {tags: []}
export const isTagged = (label: LabelAttributes): boolean => label.tags.length > 0

const bareTag = new RegExp(`^${tagSource}$`, 'u')
const dottedTag = new RegExp(`^${tagCharacter}+(?:[.:]${tagCharacter}+)*(?<=${tagEnd})$`, 'u')
const mostColumns = 12

/** What a label is written on. Only on an aside or a div does a built-in theorem's prefix pick the kind. */
type Owner = 'aside' | undefined

function split(name: string, page: Page, prefixes: Map<string, string>, owner: Owner): Partial<Named> {
  const named = page.prefixes.split(name, prefixes)
  return named && (owner === 'aside' || !page.prefixes.isTheorem(named.kind)) ? named : {}
}

/**
 * `a` or `fig:a`, and in an id also `fig-a` and `fig:ch1:a.b`. Only with a prefix may a tag be all digits, as pandoc's
 * often are.
 */
export function labelOfName(
  typed: string,
  page: Page,
  prefixes = page.prefixes.bare,
  owner?: Owner
): LabelAttributes | undefined {
  const name = respell(typed).text
  const {kind, tag = name} = split(name, page, prefixes, owner)
  const shape = prefixes === page.prefixes.bare ? bareTag : dottedTag
  if (kind === 'section' || !shape.test(tag) || (!kind && /^\p{Nd}+$/u.test(tag))) return undefined
  return {kind, tags: [tag]}
}

/** Nothing if the list's id is no label. */
export function labelOfList(list: AttributeList, page: Page, owner?: Owner): LabelAttributes | undefined {
  const named = list.id === undefined ? noLabel : labelOfName(list.id, page, page.prefixes.marked, owner)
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

function findCustomTag(text: string, pattern: RegExp, page: Page, owner: Owner): Found | undefined {
  const match = pattern.exec(text)
  if (!match?.[1]?.trim()) return undefined
  const name = match[1].trim().replace(/\s+/g, '-')
  const {kind, tag = name} = split(name, page, page.prefixes.bare, owner)
  const start = match.index + match[0].length - match[0].trimStart().length
  return {label: {kind, tags: [tag]}, start, end: match.index + match[0].length}
}

function findTag(text: string, opensCaption: boolean, page: Page, owner: Owner): Found | undefined {
  if (page.options.tagPattern) return findCustomTag(text, page.options.tagPattern, page, owner)
  const start = text.lastIndexOf('#')
  if (start === -1) return undefined
  const before = respell(text.slice(Math.max(0, start - 8), start)).text
  if (before === '' ? !opensCaption : !/\s$/.test(before)) return undefined
  const label = labelOfName(text.slice(start + 1, visibleEnd(text)), page, page.prefixes.bare, owner)
  return label && {label, start}
}

function findList(text: string, page: Page, owner: Owner): Found | undefined {
  const list = trailingAttributeList(text)
  const label = list && !list.values.has('caption') && labelOfList(list, page, owner)
  return label ? {label, start: list.start} : undefined
}

/** LaTeX's `\label{fig:a}` and bookdown's `(\#tab:a)`, which stand at either end of a caption. */
const latexLabel = /\\label\{([^{}]{1,500})\}|\(#([a-z]+:[^()\s]{1,500})\)/
const [opensWithLatex, endsInLatex] = [new RegExp(`^(?:${latexLabel.source})`), new RegExp(`(?:${latexLabel.source})$`)]

function findLatex(node: Text, pattern: RegExp, page: Page, owner: Owner): Found | undefined {
  const match = pattern.exec(node.value)
  // bookdown's form is known by the backslash before its `#`.
  if (!match || page.source.isEscaped(node, match.index + (match[2] ? 1 : '\\label'.length)) !== Boolean(match[2]))
    return undefined
  const label = labelOfName((match[1] ?? match[2] ?? '').trim(), page, page.prefixes.marked, owner)
  return label && {label, start: match.index, end: match.index + match[0].length}
}

const holdsEnd = (node: Content): boolean => node.type === 'emphasis' || node.type === 'strong' || nameOf(node) === 'p'

function takeLastLabel(given: Content[], page: Page, owner: Owner): Labelled {
  const {source} = page
  const nodes = trimEnd(given, source)
  const [last, before] = [nodes.at(-1), nodes.slice(0, -1)]
  if (last && isParent(last) && holdsEnd(last)) {
    const inner = takeLastLabel(last.children, page, owner)
    if (inner.label === noLabel) return {nodes, label: noLabel}
    const kept = inner.nodes.length > 0 ? [{...last, children: inner.nodes} as Content] : []
    return {nodes: trimEnd([...before, ...kept], source), label: inner.label}
  }
  if (!isAuthorText(last)) return {nodes, label: noLabel}
  const opensCaption = before.length === 0 || before.at(-1)?.type === 'break'
  const found =
    findList(last.value, page, owner) ??
    findLatex(last, endsInLatex, page, owner) ??
    findTag(last.value, opensCaption, page, owner)
  if (!found || source.isEscaped(last, found.start)) return {nodes, label: noLabel}
  const rest = found.end === undefined ? [] : [source.slice(last, found.end)]
  return {nodes: trimEnd([...before, source.slice(last, 0, found.start), ...rest], source), label: found.label}
}

/** Takes the tag or attribute list off inline content. The given nodes are not changed. */
export function takeLabel(given: Content[], page: Page, owner?: Owner): Labelled {
  const taken = takeLastLabel(given, page, owner)
  const [first, ...rest] = taken.nodes
  const found = isAuthorText(first) && findLatex(first, opensWithLatex, page, owner)
  if (!found) return taken
  const nodes = trimStart([page.source.slice(first, found.end ?? 0), ...rest], page.source)
  return {nodes, label: mergeLabels(taken.label, found.label)}
}
