import type {Page} from '../../../core/page/page.js'
import {untypeset} from '../../../core/tree/formula.js'
import type {Content} from '../../../core/tree/nodes.js'

const unclosed =
  'This `$$` is never closed, so it is shown as text. Close it with `$$`, or write `\\$\\$` for two dollar signs. A formula can hold a blank line only if each `$$` starts a line and the first is alone on it.'

/** Turns a `math` code fence into a formula, and an unclosed `$$` into text. Returns any other node as it is. */
export function recogniseMath(node: Content, page: Page): Content {
  if (node.type === 'code' && node.lang === 'math') {
    const value = node.value.replace(/\r\n?/g, '\n')
    return {type: 'math', meta: node.meta, value, data: untypeset(value, 'block'), position: node.position}
  }
  if (node.type !== 'unclosedMath') return node
  page.report('invalid-math', unclosed, node.position)
  return {type: 'text', value: node.value, position: node.position}
}
