import {remainder} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {createFigure} from '../figure.js'
import {labelOfList} from '../label.js'
import type {DivForm} from './form.js'

const isFormula = (node: Content): boolean => node.type === 'math'
const partsOf = (block: Content): Content[] => (block.type === 'paragraph' ? block.children : [block])

/** `::: {#eq-a}` around one formula. */
export const equation: DivForm = {
  feature: 'figures',
  matches: (list, page) => labelOfList(list, page)?.kind === 'equation',
  read({list, blocks}, page) {
    if (blocks.flatMap(partsOf).filter(isFormula).length !== 1) return undefined
    return blocks.flatMap((block) => {
      const parts = partsOf(block)
      const index = parts.findIndex(isFormula)
      if (index === -1) return block
      const figure = createFigure(
        parts.slice(index, index + 1),
        {kind: 'equation', label: labelOfList(list, page)},
        page
      )
      return [
        ...remainder(parts.slice(0, index), page.source),
        figure,
        ...remainder(parts.slice(index + 1), page.source)
      ]
    })
  }
}
