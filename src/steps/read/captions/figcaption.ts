import type {Paragraph} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {hasAttributes, isAuthoredElement, nameOf} from '../../../core/tree/authored-element.js'
import {isSpace, paragraph, remainder} from '../../../core/tree/inline.js'
import type {Caption, Content} from '../../../core/tree/nodes.js'
import {blockCaption, inlineCaption} from '../figure.js'
import {asMarkdown} from '../prepare/fragment.js'
import type {CaptionForm} from './form.js'

/** `<p>Text</p>` as the paragraph that it means, so that the label can open it. */
function asParagraph(node: Content, page: Page): Content[] {
  if (!isAuthoredElement(node) || node.name !== 'p' || hasAttributes(node)) return [node]
  const children = asMarkdown(node.children, page)
  return children.some((child) => child.type === 'paragraph') ? children : [paragraph(children)]
}

export function readFigcaption(block: Content, page: Page): Caption | undefined {
  if (!isAuthoredElement(block) || block.name !== 'figcaption') return undefined
  const nodes = asMarkdown(block.children, page).flatMap((node) => asParagraph(node, page))
  const isFlow =
    nodes.some((node) => node.type === 'paragraph') && !nodes.some((node) => node.type === 'text' && !isSpace(node))
  const caption = isFlow ? blockCaption(nodes, page) : inlineCaption(nodes, page)
  return {...caption, shell: hasAttributes(block) ? block : undefined}
}

/** `<figcaption>Caption</figcaption>` */
export const figcaption: CaptionForm = {
  opens: (block) => nameOf(block) === 'figcaption',
  read: (block, _, page) => readFigcaption(block, page)
}

/** In MDX a `<figcaption>` line joins the paragraph above it. This parts them, as Markdown does. */
export function cutFigcaptions(whole: Paragraph, page: Page): Content | Content[] {
  const nodes: Content[] = whole.children
  const blocks: Content[] = []
  let cursor = 0
  for (const [index, node] of nodes.entries()) {
    if (nameOf(node) !== 'figcaption') continue
    blocks.push(...remainder(nodes.slice(cursor, index), page.source), node)
    cursor = index + 1
  }
  return cursor === 0 ? whole : blocks.concat(remainder(nodes.slice(cursor), page.source))
}
