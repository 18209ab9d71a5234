import type {LabelAttributes} from '../../core/model/targets.js'
import type {Page} from '../../core/page/page.js'
import {between} from '../../core/source.js'
import {isUnseen, trim} from '../../core/tree/inline.js'
import type {Caption, Content, Figure} from '../../core/tree/nodes.js'
import {isTagged, mergeLabels, noLabel, takeLabel} from './label.js'

/** A caption of inline content. */
export function inlineCaption(nodes: Content[], page: Page): Caption {
  const children = trim(nodes, page.source)
  return {type: 'figuraCaption', blocks: false, children, position: between(nodes[0], nodes.at(-1))}
}

/** A caption of blocks. One paragraph loses its `<p>`. */
export function blockCaption(nodes: Content[], page: Page): Caption {
  const children = nodes.filter((node) => node.type === 'definition' || !isUnseen(node))
  const [first] = children
  if (children.length <= 1 && (!first || first.type === 'paragraph')) return inlineCaption(first?.children ?? [], page)
  return {type: 'figuraCaption', blocks: true, children, position: between(first, children.at(-1))}
}

export interface LabelledCaption {
  caption: Caption
  label: LabelAttributes
}

/** Takes the tag off a caption: off the last paragraph of a long one, and off the first. */
export function extractLabel(caption: Caption, page: Page): LabelledCaption {
  if (!caption.blocks) {
    const {nodes, label} = takeLabel(caption.children, page)
    return {caption: {...caption, children: nodes}, label}
  }
  const found: LabelAttributes[] = []
  const blocks = caption.children.flatMap((block, index, all): Content[] => {
    if (block.type !== 'paragraph' || (index > 0 && index < all.length - 1)) return [block]
    const {nodes, label} = takeLabel(block.children, page)
    found.push(label)
    return nodes.length > 0 ? [{...block, children: nodes} as Content] : []
  })
  return {
    caption: {...caption, ...blockCaption(blocks, page), position: caption.position},
    label: mergeLabels(...found)
  }
}

/** The kind that a tag picks, else the content's, else `figure` for anything with a tag. None if that is removed. */
function pickKind(label: LabelAttributes, natural: string | undefined, page: Page): string | undefined {
  const kind = label.kind ?? natural ?? (isTagged(label) ? 'figure' : undefined)
  return kind && page.options.kinds[kind] ? kind : undefined
}

export function createFigure(
  content: Content[],
  {kind, caption, label = noLabel}: {kind?: string; caption?: Caption; label?: LabelAttributes},
  page: Page
): Figure {
  const children = caption?.children.length ? [...content, caption] : content
  const places = [...content, caption].filter((node) => node?.position)
  places.sort((a, b) => (a?.position?.start.line ?? 0) - (b?.position?.start.line ?? 0))
  return {
    type: 'figuraFigure',
    label: {kind: pickKind(label, kind, page), tags: label.tags, unnumbered: label.unnumbered},
    align: label.align,
    classes: label.classes,
    children,
    position: between(places[0], places.at(-1))
  }
}
