import {isAuthoredElement, nameOf} from '../../core/tree/authored-element.js'
import type {Content} from '../../core/tree/nodes.js'

/** Which images become figures: the lone ones, those that ask for it, each one, or none. */
export type ImageRule = 'lone' | 'explicit' | 'each' | 'none'

/** What the surroundings of some blocks allow. */
export interface Surroundings {
  images: ImageRule
  /** Paragraphs stay paragraphs here: no embed, list or divider takes their place. */
  proseOnly?: boolean
  /** The node that the blocks are directly in. */
  inside?: 'element' | 'item' | 'group'
}

const proseTypes = new Set(['link', 'linkReference', 'emphasis', 'strong', 'delete', 'figuraCaption'])
const proseNames =
  /^(?:p|a|span|b|i|em|strong|small|h[1-6]|summary|button|label|t[dh]|(?:fig)?caption|video|audio|iframe)$/

function imageRule(parent: Content, outer: ImageRule): ImageRule {
  if (parent.type !== 'figuraFigure') return nameOf(parent) === 'figure' ? 'none' : outer
  // Inside something that is counted, an image is a figure only if it asks to be a part of it.
  return parent.shell ? 'none' : parent.label.kind ? 'explicit' : outer
}

/** The surroundings of a node's children. */
export function surroundingsIn(parent: Content, outer: Surroundings): Surroundings {
  const proseOnly = outer.proseOnly || proseTypes.has(parent.type) || proseNames.test(nameOf(parent))
  const isGroup = parent.type === 'figuraFigure' && parent.group && parent.label.kind
  return {
    images: proseOnly ? 'none' : imageRule(parent, outer.images),
    proseOnly,
    inside: isAuthoredElement(parent) ? 'element' : parent.type === 'listItem' ? 'item' : isGroup ? 'group' : undefined
  }
}
