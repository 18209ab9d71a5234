import type {Paragraph} from 'mdast'
import type {Math as DisplayMath} from 'mdast-util-math'
import {parseAttributeList} from '../../../core/attribute-list.js'
import type {LabelAttributes} from '../../../core/model/targets.js'
import {tagCharacter} from '../../../core/options/prefixes.js'
import type {Page} from '../../../core/page/page.js'
import {isAuthorText, remainder} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {createFigure} from '../figure.js'
import {isTagged, labelOfList, labelOfName, mergeLabels, noLabel} from '../label.js'

const fenceTag = new RegExp(`^#((?:${tagCharacter}+:)?${tagCharacter}+)(?=\\s|$)`, 'u')

/** The `#tag` or `{#eq:tag}` that follows a closing fence, and the text that is left. */
function fenceLabel(next: Content | undefined, page: Page): {label: LabelAttributes; rest: Content} | undefined {
  if (!isAuthorText(next)) return undefined
  const text = next.value.trimStart()
  const start = next.value.length - text.length
  const list = parseAttributeList(text)
  const tag = next.value.slice(0, start).includes('\n') ? undefined : fenceTag.exec(text)
  const label = list ? labelOfList(list, page) : tag?.[1] && labelOfName(tag[1], page)
  if (!label || !isTagged(label) || page.source.isEscaped(next, start)) return undefined
  return {label, rest: page.source.slice(next, start + (list?.length ?? tag?.[0].length ?? 0))}
}

function texLabels({value}: DisplayMath, page: Page): LabelAttributes[] {
  const names = value.includes('\\label') ? [...value.matchAll(/\\label\s*\{([^{}]*)\}/g)] : []
  return names.flatMap((match) => labelOfName(match[1]?.trim() ?? '', page, page.prefixes.marked) ?? [])
}

/** A formula as a figure if it has a label, and what is left of the node after it. */
function numbered(
  math: DisplayMath,
  next: Content | undefined,
  page: Page
): {figure: Content; rest?: Content} | undefined {
  if (!page.options.kinds.equation) return undefined
  const fence = fenceLabel(next, page)
  const label = mergeLabels(fence?.label ?? noLabel, ...texLabels(math, page))
  return isTagged(label)
    ? {figure: createFigure([math], {kind: 'equation', label}, page), rest: fence?.rest}
    : undefined
}

/** Cuts a paragraph at each formula that has a label. */
export function cutEquations(whole: Paragraph, page: Page): Content | Content[] {
  if (!whole.children.some((node: Content) => node.type === 'math')) return whole
  const nodes: Content[] = [...whole.children]
  const blocks: Content[] = []
  let cursor = 0
  for (const [index, node] of nodes.entries()) {
    const found = node.type === 'math' ? numbered(node, nodes[index + 1], page) : undefined
    if (!found) continue
    blocks.push(...remainder(nodes.slice(cursor, index), page.source), found.figure)
    if (found.rest) nodes[index + 1] = found.rest
    cursor = index + 1
  }
  return cursor === 0 ? whole : blocks.concat(remainder(nodes.slice(cursor), page.source))
}

/** Numbers the formulas that are blocks. What follows a closing fence arrives as the next paragraph. */
export function recogniseEquations(given: Content[], page: Page): Content[] {
  if (!given.some((block) => block.type === 'math')) return given
  const blocks: Content[] = []
  for (let index = 0; index < given.length; index++) {
    const [block, next] = [given[index] as Content, given[index + 1]]
    if (block.type !== 'math') {
      blocks.push(block)
      continue
    }
    const lines = (next?.position?.start.line ?? Infinity) - (block.position?.end.line ?? 0)
    const [text, ...more] = next?.type === 'paragraph' && lines < 2 ? next.children : []
    const isLabel = isAuthorText(text) && (lines === 0 || text.value.startsWith('{'))
    const found = numbered(block, isLabel ? text : undefined, page)
    blocks.push(found?.figure ?? block)
    if (!found?.rest) continue
    blocks.push(...remainder([found.rest, ...more], page.source))
    index++
  }
  return blocks
}
