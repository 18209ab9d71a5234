import type {Paragraph} from 'mdast'
import type {ContainerDirective} from 'mdast-util-directive'
import type {AttributeList} from '../../../core/attribute-list.js'
import type {Page} from '../../../core/page/page.js'
import {between} from '../../../core/source.js'
import {isAuthorText, remainder, splitLines} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {deepestNesting, reportTooDeep} from '../prepare/nesting.js'
import {aside} from './aside.js'
import {equation} from './equation.js'
import {attributesOf, colons, fenceOf, type Line, mayHaveDivs} from './fence.js'
import type {FencedDiv} from './form.js'
import {group} from './group.js'
import {plainDiv} from './plain.js'
import {releaseFences} from './swallowed.js'

/** What a div can be, in the order in which they are tried. */
const forms = [aside, group, equation]

const isRead = (list: AttributeList, page: Page): boolean =>
  forms.every((form) => page.options[form.feature] || !form.matches(list, page))

function readDiv(div: FencedDiv, page: Page): Content[] {
  return forms.find((form) => form.matches(div.list, page))?.read(div, page) ?? plainDiv(div, page)
}

const hasFence = (block: Content): block is Paragraph =>
  block.type === 'paragraph' && block.children.some((node) => isAuthorText(node) && colons.test(node.value))

/** So that a fence which stays as typed is not read when the blocks around it are. */
function asText([first]: Line): void {
  if (first?.type === 'text') first.data = {figuraVerbatim: true}
}

/** The lines that open and close our divs. Other tools' fences are followed only to know whose `:::` is whose. */
function matchFences(lines: Line[], page: Page): Map<Line, AttributeList | 'close'> {
  const matched = new Map<Line, AttributeList | 'close'>()
  const open: {line: Line; list?: AttributeList}[] = []
  const tooDeep: Line[] = []
  for (const line of lines) {
    const fence = fenceOf(line, page)
    if (fence) open.push({line, list: attributesOf(fence)})
    const closed = fence === '' ? open.pop() : undefined
    if (!closed?.list || !isRead(closed.list, page)) continue
    if (open.length < deepestNesting) matched.set(closed.line, closed.list).set(line, 'close')
    else tooDeep.push(closed.line, line)
  }
  for (const line of tooDeep) asText(line)
  if (tooDeep.length > 0) reportTooDeep(tooDeep.at(-2)?.[0]?.position, page)
  return matched
}

/** Replaces the blocks from each opening fence to its closing one. An unclosed div stays as typed. */
export function gatherDivs(given: Content[], page: Page): Content[] {
  if (!mayHaveDivs(page)) return given
  const blocks = releaseFences(given, page)
  const linesOf = new Map<Content, Line[]>(
    blocks.filter(hasFence).map((block) => [block, splitLines(block.children, page.source)])
  )
  const fences = matchFences([...linesOf.values()].flat(), page)
  if (fences.size === 0) return given
  const outer: {blocks: Content[]; list: AttributeList; line: Line}[] = []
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
      if (fence !== 'close') outer.push({blocks: current, list: fence, line})
      const div = opener && {list: opener.list, blocks: current, position: between(opener.line[0], line.at(-1))}
      current = opener?.blocks ?? []
      for (const each of div ? readDiv(div, page) : []) current.push(each)
    }
    current.push(...remainder(prose.flat(), page.source))
  }
  return current
}

/** With no space after its colons, `:::callout-tip` is a directive wherever the pipeline reads those. */
export function recogniseCalloutDirective(
  {name, children, attributes, data, position}: ContainerDirective,
  page: Page
): Content[] | undefined {
  const isBare = Object.keys(attributes ?? {}).length === 0 && !data?.hName
  const list =
    isBare && !(children[0]?.type === 'paragraph' && children[0].data?.directiveLabel) ? attributesOf(name) : undefined
  return list && aside.read({list, blocks: children, position}, page)
}
