import type {Paragraph} from 'mdast'
import type {Feature} from '../../core/options/features.js'
import type {Page} from '../../core/page/page.js'
import {isAuthoredElement} from '../../core/tree/authored-element.js'
import type {AuthoredElement, Content} from '../../core/tree/nodes.js'
import {mapNodes} from '../../core/tree/rewrite.js'
import type {Opening} from './opening.js'
import type {Surroundings} from './surroundings.js'

/** Reads a list of sibling blocks, and returns them with what it recognised replaced by our nodes. */
export type ReadBlocks = (blocks: Content[], page: Page, around: Surroundings) => Content[]

export interface BlockRule {
  /** The option that switches it on, or several that each do. */
  feature: Feature | Feature[]
  /** It is skipped where no figure can stand, such as in a caption or a link. */
  needsRoom?: boolean
  /** For a rule that reads plain paragraphs: how those open. Plain prose is passed over before any rule runs. */
  opens?: Opening
  read: ReadBlocks
}

type Replacement = Content | Content[] | undefined

/** A rule's reader for single blocks of one type. `read` returns nothing to leave one as it is. */
export const each =
  <Type extends Content['type']>(
    type: Type,
    read: (block: Extract<Content, {type: Type}>, page: Page) => Replacement
  ): ReadBlocks =>
  (blocks, page) =>
    mapNodes(blocks, (block) => (block.type === type && read(block as Extract<Content, {type: Type}>, page)) || block)

/** The same for an element of this name, in JSX or raw HTML. */
export const eachElement =
  (name: string, read: (element: AuthoredElement, page: Page) => Replacement): ReadBlocks =>
  (blocks, page) =>
    mapNodes(blocks, (block) => (isAuthoredElement(block) && block.name === name && read(block, page)) || block)

/** The same for the paragraphs that something else may take the place of. */
export const eachParagraph =
  (read: (paragraph: Paragraph, page: Page, opensItem: boolean) => Replacement): ReadBlocks =>
  (blocks, page, {proseOnly, inside}) =>
    proseOnly
      ? blocks
      : mapNodes(blocks, (block, index) => {
          const isFree = block.type === 'paragraph' && !block.data?.directiveLabel
          return (isFree && read(block, page, index === 0 && inside === 'item')) || block
        })
