// The numbers of rows stand in a grid beside the formula. So they stay in view while it scrolls, screen readers reach
// them, and a typeset formula is the same whatever its numbers are.
import {element} from '../../../core/markup/element.js'
import {isBlockFormula} from '../../../core/tree/formula.js'
import type {Content, Formula} from '../../../core/tree/nodes.js'
import type {RowBox} from '../../../engines/math/row-boxes.js'

/** A row that is a target. */
export interface RowMark {
  id?: string
  number: Content[]
}

/** How far above the baseline a number's middle lies, in KaTeX's em. */
const axis = 0.27

/** Shares rather than lengths, so that they hold at any size that a site gives its formulas. */
const share = (em: number): string => `${Math.max(1, Math.round(em * 100))}fr`

export const wrapperFor = (formula: Formula): string => (isBlockFormula(formula) ? 'div' : 'span')

/** A typeset formula beside its rows' numbers. There is a mark, or none, for each row. */
export function besideRows(
  formula: Formula,
  shown: Content,
  marks: (RowMark | undefined)[],
  boxes?: RowBox[]
): Content {
  const rows = marks.flatMap((mark, index) => {
    if (!mark) return []
    const box = boxes?.[index]
    const heights = box ? `;grid-template-rows:${share(box[0] - axis)} 0 ${share(box[1] + axis)}` : ''
    return element(
      'span',
      {className: 'equation-row', id: mark.id, style: `grid-row:${index + 1}${heights}`},
      mark.number
    )
  })
  const heights = boxes?.map(([above, below]) => share(above + below)).join(' ') ?? `repeat(${marks.length},1fr)`
  return element(wrapperFor(formula), {className: 'equation-rows', style: `grid-template-rows:${heights}`}, [
    shown,
    ...rows
  ])
}
