// KaTeX's HTML is the same few hundred spans over and over. A page that holds each once is much less to bundle and load.
import type {Expression, Identifier, Program} from 'estree-jsx'
import type {MdxjsEsm} from 'mdast-util-mdx'
import {Code, toEstree} from '../../../core/markup/jsx.js'

const boundary = '<span'
const joiner = '_figuraFormula'

const identifier = (name: string): Identifier => ({type: 'Identifier', name})

const call = (callee: Expression, argument: Expression): Expression => ({
  type: 'CallExpression',
  callee,
  arguments: [argument],
  optional: false
})

const member = (object: Expression, property: Identifier, computed = false): Expression => ({
  type: 'MemberExpression',
  object,
  property,
  computed,
  optional: false
})

const arrow = (parameter: Identifier, body: Expression): Expression => ({
  type: 'ArrowFunctionExpression',
  params: [parameter],
  body,
  expression: true
})

function constant(id: Identifier, init: Expression): Program['body'][number] {
  return {type: 'VariableDeclaration', kind: 'const', declarations: [{type: 'VariableDeclarator', id, init}]}
}

/** The distinct pieces of one page's formulas. */
export class Pieces {
  readonly #indexes = new Map<string, number>()

  /** An expression that gives `html` in a module that holds the `definitions`. */
  add(html: string): Code {
    const indexes = html.split(boundary).map((piece) => this.#indexOf(piece))
    const list = indexes.join(' ')
    return new Code(`${joiner}("${list}")`, call(identifier(joiner), toEstree(list)))
  }

  /** The table of pieces, and `(list) => list.split(' ').map((index) => table[index]).join(boundary)`. */
  definitions(): MdxjsEsm[] {
    if (this.#indexes.size === 0) return []
    const [table, list, index] = [identifier('_figuraPieces'), identifier('list'), identifier('index')]
    const indexes = call(member(list, identifier('split')), toEstree(' '))
    const pieces = call(member(indexes, identifier('map')), arrow(index, member(table, index, true)))
    const html = call(member(pieces, identifier('join')), toEstree(boundary))
    const body = [constant(table, toEstree([...this.#indexes.keys()])), constant(identifier(joiner), arrow(list, html))]
    return [{type: 'mdxjsEsm', value: '', data: {estree: {type: 'Program', sourceType: 'module', body}}}]
  }

  #indexOf(piece: string): number {
    const index = this.#indexes.get(piece) ?? this.#indexes.size
    if (index === this.#indexes.size) this.#indexes.set(piece, index)
    return index
  }
}
