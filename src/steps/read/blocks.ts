// Siblings are read together, from the outside in, because a caption belongs to the block beside it.
import type {Parent} from 'mdast'
import type {Page} from '../../core/page/page.js'
import {isLiteral} from '../../core/tree/authored-element.js'
import {type Content, isParent} from '../../core/tree/nodes.js'
import {isImage} from './images/shapes.js'
import {blockRules} from './rules.js'
import type {Surroundings} from './surroundings.js'
import {surroundingsIn} from './surroundings.js'

const rules = Object.values(blockRules)

function recogniseSiblings(given: Content[], around: Surroundings, page: Page): Content[] {
  let blocks = given
  for (const {feature, needsRoom, read} of rules) {
    const isOn = typeof feature === 'string' ? page.options[feature] : feature.some((each) => page.options[each])
    if (isOn && !(needsRoom && around.images === 'none')) blocks = read(blocks, page, around)
  }
  return blocks
}

const inlineParents = new Set([
  'paragraph',
  'heading',
  'table',
  'figuraTitle',
  'figuraDivider',
  'figuraElement',
  'leafDirective'
])

function holdsBlocks(node: Content): node is Content & Parent {
  if (node.type === 'figuraCaption') return node.blocks
  return isParent(node) && !inlineParents.has(node.type) && !isLiteral(node) && !isImage(node)
}

export function recogniseBlocks(parent: Parent, around: Surroundings, page: Page): void {
  const node = parent as Content
  if (node.type === 'figuraFigure' && node.group) {
    const isCaption = (child: Content): boolean => child.type === 'figuraCaption'
    const content = node.children.filter((child) => !isCaption(child))
    node.children = recogniseSiblings(content, around, page).concat(node.children.filter(isCaption))
  } else if (node.type === 'figuraFigure' ? node.shell : node.type !== 'list') {
    // Any other figure's content has been read already, beside its caption.
    parent.children = recogniseSiblings(parent.children, around, page)
  }
  for (const child of parent.children)
    if (holdsBlocks(child)) recogniseBlocks(child, surroundingsIn(child, around), page)
}
