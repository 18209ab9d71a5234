// Quarto's `::: {#fig-a}` … `:::`. No directive parser takes these lines, so they are found in paragraphs.
import type {Paragraph} from 'mdast'
import {trailingAttributeList} from '../../../core/attribute-list.js'
import type {LabelAttributes} from '../../../core/model/targets.js'
import type {Page} from '../../../core/page/page.js'
import {between} from '../../../core/source.js'
import {isAuthorText, remainder, splitLines} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {textOf} from '../../../core/tree/to-text.js'
import {isTagged, labelOfList} from '../label.js'
import {deepestNesting} from '../prepare/nesting.js'
import {createGroup, groupsKind, splitClosingCaption} from './group.js'

type Line = Content[]

const holding =
  (fence: RegExp) =>
  (block: Content): block is Paragraph =>
    block.type === 'paragraph' && block.children.some((node) => isAuthorText(node) && fence.test(node.value))

const hasFence = holding(/:::/)
const hasOpener = holding(/:::[ \t]*\{/)

function fenceOf(line: Line, page: Page): string | undefined {
  const [first] = line
  if (!isAuthorText(first) || !first.value.startsWith(':::') || page.source.isEscaped(first, 0)) return undefined
  // As typed, because an attribute's value may hold markup.
  const typed = page.source.of({position: between(first, line.at(-1))})?.split(/[\r\n]/)[0] ?? textOf(line)
  return typed
    .replace(/^:+/, '')
    .replace(/\\$/, '')
    .trim()
    .replace(/(?<=\})\s*:+$/, '')
}

function groupLabel(fence: string, page: Page): LabelAttributes | undefined {
  const list = trailingAttributeList(fence)
  const label = list?.start === 0 ? labelOfList(list, page) : undefined
  return label && (isTagged(label) ? groupsKind(label) : label.columns) ? label : undefined
}

/** The lines that open and close groups. Other fenced divs are followed only to know whose `:::` is whose. */
function matchFences(lines: Line[], page: Page): Map<Line, LabelAttributes | 'close'> {
  const matched = new Map<Line, LabelAttributes | 'close'>()
  const open: {line: Line; label?: LabelAttributes}[] = []
  for (const line of lines) {
    const fence = fenceOf(line, page)
    if (fence) open.push({line, label: open.length < deepestNesting ? groupLabel(fence, page) : undefined})
    const closed = fence === '' ? open.pop() : undefined
    if (closed?.label) matched.set(closed.line, closed.label).set(line, 'close')
  }
  return matched
}

export function gatherFenced(blocks: Content[], page: Page): Content[] {
  if (!blocks.some(hasOpener)) return blocks
  const linesOf = new Map<Content, Line[]>(
    blocks.filter(hasFence).map((block) => [block, splitLines(block.children, page.source)])
  )
  const fences = matchFences([...linesOf.values()].flat(), page)
  const outer: {blocks: Content[]; label: LabelAttributes; line: Line}[] = []
  let current: Content[] = []
  for (const block of blocks) {
    const lines = linesOf.get(block) ?? []
    if (!lines.some((line) => fences.has(line))) {
      current.push(block)
      continue
    }
    let prose: Line[] = []
    for (const line of lines) {
      const fence = fences.get(line)
      if (!fence) {
        prose.push(line)
        continue
      }
      current.push(...remainder(prose.flat(), page.source))
      prose = []
      const opener = fence === 'close' ? outer.pop() : undefined
      if (opener) {
        const {content, caption} = isTagged(opener.label) ? splitClosingCaption(current, page) : {content: current}
        opener.blocks.push(createGroup(content, caption, opener.label, between(opener.line[0], line.at(-1)), page))
      } else if (fence !== 'close') outer.push({blocks: current, label: fence, line})
      current = opener?.blocks ?? []
    }
    current.push(...remainder(prose.flat(), page.source))
  }
  return current
}
