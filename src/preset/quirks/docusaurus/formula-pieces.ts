// KaTeX's HTML is the same few hundred spans over and over. A page that holds each once is much less to bundle and load.
// MDX copies and walks each node of a page's code many times, so a formula is one call, and the pieces are one string.
import type {Expression, Identifier, JSXAttribute, JSXElement, Program} from 'estree-jsx'
import type {MdxjsEsm, MdxTextExpression} from 'mdast-util-mdx'
import {Code, toEstree} from '../../../core/markup/jsx.js'

const boundary = '<span'
const maker = '_figuraFormula'

const identifier = (name: string): Identifier => ({type: 'Identifier', name})

const call = (callee: Expression, ...given: Expression[]): Expression => ({
  type: 'CallExpression',
  callee,
  arguments: given,
  optional: false
})

const member = (object: Expression, property: Identifier, computed = false): Expression => ({
  type: 'MemberExpression',
  object,
  property,
  computed,
  optional: false
})

const method = (object: Expression, name: string, argument: Expression): Expression =>
  call(member(object, identifier(name)), argument)

const arrow = (params: Identifier[], body: Expression): Expression => ({
  type: 'ArrowFunctionExpression',
  params,
  body,
  expression: true
})

function constant(id: Identifier, init: Expression): Program['body'][number] {
  return {type: 'VariableDeclaration', kind: 'const', declarations: [{type: 'VariableDeclarator', id, init}]}
}

const program = (...body: Program['body']): {estree: Program} => ({
  estree: {type: 'Program', sourceType: 'module', body}
})

function span(props: Record<string, Expression>): JSXElement {
  const attributes = Object.entries(props).map(
    ([name, expression]): JSXAttribute => ({
      type: 'JSXAttribute',
      name: {type: 'JSXIdentifier', name},
      value: {type: 'JSXExpressionContainer', expression}
    })
  )
  const name = {type: 'JSXIdentifier', name: 'span'} as const
  const openingElement = {type: 'JSXOpeningElement', name, attributes, selfClosing: true} as const
  // The flag keeps MDX from looking `span` up among the components.
  return {type: 'JSXElement', openingElement, closingElement: null, children: [], ...{data: {_mdxExplicitJsx: true}}}
}

/** The distinct pieces of one page's formulas. */
export class Pieces {
  readonly #indexes = new Map<string, number>()

  /** A span of this class and HTML, in a module that holds the `definitions`. */
  add(className: string, html: string): MdxTextExpression {
    const indexes = html.split(boundary).map((piece) => this.#indexOf(piece))
    const expression = call(identifier(maker), toEstree(className), toEstree(indexes.join(' ')))
    // With no `value`, which a site's plugins would take for the page's text. MDX reads only the tree.
    return {type: 'mdxTextExpression', value: '', data: program({type: 'ExpressionStatement', expression})}
  }

  /** The table of pieces, and a function that makes the span from `list.split(' ').map((i) => table[i]).join(boundary)`. */
  definitions(): MdxjsEsm[] {
    if (this.#indexes.size === 0) return []
    const [table, className, list, index] = [
      identifier('_figuraPieces'),
      identifier('className'),
      identifier('list'),
      identifier('index')
    ]
    const pieces = method(method(list, 'split', toEstree(' ')), 'map', arrow([index], member(table, index, true)))
    const __html = new Code('', method(pieces, 'join', toEstree(boundary)))
    const all = method(toEstree([...this.#indexes.keys()].join(boundary)), 'split', toEstree(boundary))
    const make = arrow([className, list], span({className, dangerouslySetInnerHTML: toEstree({__html})}))
    return [{type: 'mdxjsEsm', value: '', data: program(constant(table, all), constant(identifier(maker), make))}]
  }

  #indexOf(piece: string): number {
    const index = this.#indexes.get(piece) ?? this.#indexes.size
    if (index === this.#indexes.size) this.#indexes.set(piece, index)
    return index
  }
}
