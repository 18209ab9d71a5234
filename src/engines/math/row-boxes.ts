import {findNode, type KatexNode} from './tree.js'

/** The room that a row takes above and below its baseline, in em. The rows of a table leave none between them. */
export type RowBox = [above: number, below: number]

/** The boxes of a column's rows. KaTeX stacks them as spans, each with a `top` and with a strut before its cell. */
function cellsOf(table: KatexNode): KatexNode[] {
  const column = findNode(table, ({classes}) => classes?.[0] === 'vlist')
  return column?.children ?? []
}

/** Where the rows lie in the outermost table that has `count` of them. Nothing if the output has no HTML. */
export function rowBoxes(tree: KatexNode, count: number): RowBox[] | undefined {
  const table = findNode(tree, (node) => Boolean(node.classes?.includes('mtable')) && cellsOf(node).length === count)
  const rows = (table ? cellsOf(table) : []).map(({style, children}) => {
    const {height = 0, depth = 0} = children?.[1] ?? {}
    return {baseline: Number.parseFloat(style?.top ?? '0'), height, depth}
  })
  if (rows.length === 0) return undefined
  return rows.map(({baseline, height, depth}, index) => {
    const next = rows[index + 1]
    return [height, next ? next.baseline - next.height - baseline : depth]
  })
}
