import type {Page} from '../../../core/page/page.js'
import {isBlockFormula, untypeset} from '../../../core/tree/formula.js'
import type {Content, Formula} from '../../../core/tree/nodes.js'

/** Why an unclosed formula is a mistake. In a sentence `\(` and `\[` may be escapes, so they are not reported. */
function unclosedReason(typed: string): string | undefined {
  if (typed.startsWith('$$'))
    return 'This `$$` is never closed, so it is shown as text. Close it with `$$`, or write `\\$\\$` for two dollar signs. A formula can hold a blank line only if each `$$` starts a line and the first is alone on it.'
  const opening = /^\\(?:begin ?\{[^}\n]*\}?|\[(?=[ \t]*(?:\n|$)))/.exec(typed)?.[0]
  const closing = opening?.replace('begin', 'end').replace('[', ']')
  return opening && `This \`${opening}\` is never closed, so it is shown as text. Close it with \`${closing}\`.`
}

const percentOrVerbatim = /\\verb\*?([^A-Za-z*]).*?\1|\\.|\d%/g

/** In a formula of one line, `95%` is a percentage. To TeX it would start a comment, and the rest would be lost. */
function keepPercentSigns(node: Formula, {options: {math}}: Page): void {
  if (!node.value.includes('%') || node.value.includes('\n')) return
  // A site that keeps both remark-math's dollars and its own typesetter gets the very TeX that it got.
  if (math && math.dollars === 'remark-math' && !math.render) return
  node.value = node.value.replace(percentOrVerbatim, (found) => (found[0] === '\\' ? found : `${found[0]}\\%`))
  const placement = node.type === 'inlineMath' ? 'inline' : isBlockFormula(node) ? 'block' : 'display'
  node.data = {...node.data, ...untypeset(node.value, placement)}
}

function fromCodeFence(node: Content): Content {
  if (node.type !== 'code' || node.lang !== 'math') return node
  const value = node.value.replace(/\r\n?/g, '\n')
  return {type: 'math', meta: node.meta, value, data: untypeset(value, 'block'), position: node.position}
}

/** Turns a `math` code fence into a formula, and an unclosed formula into text. Returns any other node as it is. */
export function recogniseMath(given: Content, page: Page): Content {
  const node = fromCodeFence(given)
  if (node.type === 'math' || node.type === 'inlineMath') keepPercentSigns(node, page)
  if (node.type !== 'unclosedMath') return node
  const reason = unclosedReason(node.value)
  if (reason) page.report('invalid-math', reason, node.position)
  return {type: 'text', value: node.value, position: node.position}
}
