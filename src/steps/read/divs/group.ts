import {createGroup, groupsKind, splitClosingCaption} from '../groups/group.js'
import {isTagged, labelOfList, noLabel} from '../label.js'
import type {DivForm} from './form.js'

/** Quarto's `::: {#fig-a layout-ncol=2}`. */
export const group: DivForm = {
  feature: 'figures',
  matches(list, page) {
    const label = labelOfList(list, page) ?? noLabel
    return isTagged(label) ? groupsKind(label) : label.columns !== undefined
  },
  read({list, blocks, position}, page) {
    const label = labelOfList(list, page) ?? noLabel
    const {content, caption} = isTagged(label) ? splitClosingCaption(blocks, page) : {content: blocks}
    return [createGroup(content, caption, label, position, page)]
  }
}
