import type {Element} from 'hast'
import {jsx} from '../../../core/markup/jsx.js'
import type {FormulaWriter} from '../../../core/page/host.js'
import type {Page} from '../../../core/page/page.js'
import {isBlockFormula, untypeset} from '../../../core/tree/formula.js'
import type {Content, Formula} from '../../../core/tree/nodes.js'
import {Engine, type Request} from '../../../engines/math/engine.js'
import {asElement, asMarkup, asRaw, type Format, type Markup} from '../../../engines/math/formats.js'
import type {RowBox} from '../../../engines/math/row-boxes.js'

/** What encloses a formula. */
export interface Surroundings {
  /** It is never JSX there, so that the node keeps its type and value. Hosts make slugs and contents from those. */
  inHeading?: boolean
  /** It stands in raw HTML, and becomes a string. */
  asHtml?: boolean
}

export interface Shown {
  node: Content
  rows?: RowBox[]
  problem?: string
}

/** Gives the node that shows some TeX in a formula's place. It is called with a page's formulas in order. */
export type Typesetter = (node: Formula, request: Omit<Request, 'display'>, around: Surroundings) => Shown

function shownAs(node: Formula, {tagName, properties, children}: Element): Formula {
  return {...node, data: {...node.data, hName: tagName, hProperties: properties, hChildren: children}}
}

const leaveForRehype: Typesetter = (node, {tex, prelude, copy}) => {
  const display = isBlockFormula(node) && !copy ? 'block' : 'display'
  const {hName, hProperties, hChildren, ...data} = node.data ?? {}
  // The braces keep another page's macros from lasting on this one.
  const source = prelude ? `{${prelude}${tex}\n}` : tex
  return {node: {...node, data: {...data, ...untypeset(source, node.type === 'math' ? display : 'inline')}}}
}

export function createTypesetter({options: {math}, host}: Page, writer: FormulaWriter): Typesetter {
  if (math === false || !math.render) return leaveForRehype
  // One string of HTML is many times faster to compile or write than the hundreds of elements in it.
  const pageFormat = host.innerHtml ? asMarkup : host.rawHtml ? asRaw : asElement
  let engine: Engine | undefined
  return (node, request, {inHeading, asHtml}) => {
    engine ??= new Engine(math)
    const format = (asHtml ? asRaw : inHeading ? asElement : pageFormat) as Format<Element | Markup>
    const {output, rows, problem} = engine.typeset({...request, display: node.type === 'math'}, format)
    if ('tagName' in output) {
      if (problem !== undefined) output.children = [{type: 'text', value: node.value}]
      return {node: shownAs(node, output), rows, problem}
    }
    const {className, html} = output
    const span = writer.span?.(className, html) ?? jsx('span', {className, ...writer.props(html)}, [])
    return {node: {...span, position: node.position}, rows}
  }
}
