import type {Element} from 'hast'
import {jsx} from '../../../core/markup/jsx.js'
import type {FormulaWriter} from '../../../core/page/host.js'
import type {Page} from '../../../core/page/page.js'
import {isBlockFormula, untypeset} from '../../../core/tree/formula.js'
import type {Content, Formula} from '../../../core/tree/nodes.js'
import {Engine} from '../../../engines/math/engine.js'
import {asElement, asMarkup, asRaw, type Format, type Markup} from '../../../engines/math/formats.js'
import {withoutLabels, withoutNumbers} from '../../../engines/math/tex.js'

export interface FormulaContext {
  /** Our number stands beside it, in place of KaTeX's. */
  numbered?: boolean
  /** Never as JSX, so that the node keeps its type and value. Hosts make slugs and tables of contents from those. */
  asElements?: boolean
  /** A second showing, in a list or a reference. It reports nothing and defines no macros. */
  copy?: boolean
}

export type Typesetter = (node: Formula, context: FormulaContext) => Content

function shownAs(node: Formula, {tagName, properties, children}: Element): Formula {
  return {...node, data: {...node.data, hName: tagName, hProperties: properties, hChildren: children}}
}

const texOf = ({value}: Formula, {numbered}: FormulaContext): string =>
  withoutLabels(numbered ? withoutNumbers(value) : value)

function leftForRehype(node: Formula, context: FormulaContext): Formula {
  const display = isBlockFormula(node) && !context.copy ? 'block' : 'display'
  const {hName, hProperties, hChildren, ...data} = node.data ?? {}
  return {...node, data: {...data, ...untypeset(texOf(node, context), node.type === 'math' ? display : 'inline')}}
}

/** Returns a function that is called with each of a page's formulas in order, and gives the node to show. */
export function createTypesetter(page: Page, writer: FormulaWriter): Typesetter {
  const options = page.options.math
  if (options === false || !options.render) return leftForRehype
  // One string of HTML is many times faster to compile or write than the hundreds of elements in it.
  const pageFormat = page.host.innerHtml ? asMarkup : page.host.rawHtml ? asRaw : asElement
  let engine: Engine | undefined
  /** Copies that failed, by source. One in a list above its figure may use a macro that is defined in between. */
  const failedCopies = new Map<string, Content[]>()

  function typeset(node: Formula, context: FormulaContext): [Content, string | undefined] {
    engine ??= new Engine(options || {})
    const request = {tex: texOf(node, context), display: node.type === 'math', copy: context.copy}
    const format = context.asElements ? asElement : pageFormat
    const {output, problem} = engine.typeset(request, format as Format<Element | Markup>)
    if ('tagName' in output) {
      if (problem !== undefined) output.children = [{type: 'text', value: node.value}]
      return [shownAs(node, output), problem]
    }
    const {className, html} = output
    return [{...jsx('span', {className, ...writer.props(html)}, []), position: node.position}, undefined]
  }

  return (node, context) => {
    const [shown, problem] = typeset(node, context)
    const waiting = failedCopies.get(node.value)
    if (context.copy) {
      if (problem !== undefined && waiting) waiting.push(shown)
      else if (problem !== undefined) failedCopies.set(node.value, [shown])
    } else if (problem !== undefined) {
      page.report('invalid-math', problem, node.position)
    } else if (waiting) {
      for (const copy of waiting) copy.data = typeset(node, {copy: true, asElements: true})[0].data
      failedCopies.delete(node.value)
    }
    return shown
  }
}
