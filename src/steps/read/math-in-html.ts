// Markdown leaves the text of an HTML block unread, where MDX reads the math in the same lines.
import type {Page} from '../../core/page/page.js'
import {unescapeHtml} from '../../core/tree/escape-html.js'
import {untypeset} from '../../core/tree/formula.js'
import type {Content, Formula, RawPiece} from '../../core/tree/nodes.js'
import {mapNodes} from '../../core/tree/rewrite.js'
import {findMath, isInlineFence, mathTrigger, type Rules, rulesFor, texOf} from '../syntax/dollars/index.js'
import {recogniseMath} from './prepare/math.js'

declare module 'mdast' {
  interface Data {
    /** On a formula in the text of raw HTML: the `html` node that it goes back into. */
    figuraHtml?: RawPiece['origin']
  }
}

const rulesByPage = new WeakMap<Page, Rules>()

function cutAtFormulas(piece: RawPiece, page: Page): Content | Content[] {
  const {math} = page.options
  const {value} = piece
  if (!math || math.dollars === 'remark-math' || !mathTrigger(math).test(value)) return piece
  const rules = rulesByPage.get(page) ?? rulesFor(math, page.source.text)
  rulesByPage.set(page, rules)
  const nodes: Content[] = []
  let cursor = 0
  const takeText = (end: number): void => {
    const text = value.slice(cursor, end).replace(/\\[\\$]/g, (escaped) => (escaped === '\\$' ? '$' : escaped))
    if (text) nodes.push({...piece, value: text, position: page.source.span(piece, cursor, end)})
  }
  for (const {kind, start, end} of findMath(value, rules)) {
    // HTML needs `&lt;` and `&amp;` where TeX has `<` and `&`.
    const typed = unescapeHtml(value.slice(start, end)).replace(/\r\n?/g, '\n')
    const position = page.source.span(piece, start, end)
    if (kind === 'unclosed') {
      recogniseMath({type: 'unclosedMath', value: typed, position}, page, 'element')
      continue
    }
    const tex = texOf(typed, math)
    const inline = kind === 'inline' || isInlineFence(typed, math)
    const data = {...untypeset(tex, inline ? 'inline' : 'display'), figuraHtml: piece.origin}
    const formula: Formula = {type: inline ? 'inlineMath' : 'math', value: tex, data, position}
    takeText(start)
    nodes.push(recogniseMath(formula, page, 'element'))
    cursor = end
  }
  takeText(value.length)
  return nodes
}

export const recogniseMathInHtml = (blocks: Content[], page: Page): Content[] =>
  mapNodes(blocks, (block) =>
    block.type === 'figuraRawPiece' && block.role === 'text' ? cutAtFormulas(block, page) : block
  )
