import type {AttributeList} from '../../../core/attribute-list.js'
import type {Page} from '../../../core/page/page.js'
import type {Position} from '../../../core/source.js'
import type {Content} from '../../../core/tree/nodes.js'

/** A div with both of its fences. */
export interface FencedDiv {
  list: AttributeList
  blocks: Content[]
  position: Position | undefined
}

/** One thing that a div can be. */
export interface DivForm {
  /** Whether the attributes ask for this form. */
  matches(list: AttributeList, page: Page): boolean
  /** With this feature off, the div stays as typed. */
  feature: 'figures' | 'asides'
  /** Returns nothing to leave the div to the next form. */
  read(div: FencedDiv, page: Page): Content[] | undefined
}
