import type {Expression} from 'estree-jsx'
import type {MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx'
import type {Content} from '../tree/nodes.js'
import {toContent} from './element.js'

export type Jsx = MdxJsxFlowElement | MdxJsxTextElement
export type PropValue = string | number | boolean | null | undefined | Code | PropValue[] | {[key: string]: PropValue}

/** An expression of our own making, in place of a value. */
export class Code {
  readonly text: string
  readonly estree: Expression

  constructor(text: string, estree: Expression) {
    this.text = text
    this.estree = estree
  }
}

export function toEstree(value: PropValue): Expression {
  if (value instanceof Code) return value.estree
  if (value === undefined) return {type: 'Identifier', name: 'undefined'}
  if (Array.isArray(value)) return {type: 'ArrayExpression', elements: value.map(toEstree)}
  if (value === null || typeof value !== 'object') return {type: 'Literal', value}
  return {
    type: 'ObjectExpression',
    properties: Object.entries(value).map(([key, each]) => ({
      type: 'Property',
      kind: 'init',
      method: false,
      shorthand: false,
      computed: false,
      key: {type: 'Literal', value: key},
      value: toEstree(each)
    }))
  }
}

/** Sätteri reads an expression's code, and MDX its tree. */
function toCode(value: PropValue): string {
  if (value instanceof Code) return value.text
  if (Array.isArray(value)) return `[${value.map(toCode).join(', ')}]`
  if (value === null || typeof value !== 'object') return JSON.stringify(value) ?? 'undefined'
  const properties = Object.entries(value).map(([key, each]) => `${JSON.stringify(key)}:${toCode(each)}`)
  return `{${properties.join(',')}}`
}

function expressionAttribute(name: string, value: PropValue): MdxJsxAttribute {
  const body = [{type: 'ExpressionStatement' as const, expression: toEstree(value)}]
  const code = toCode(value)
  const estree = {type: 'Program' as const, sourceType: 'module' as const, body}
  return {type: 'mdxJsxAttribute', name, value: {type: 'mdxJsxAttributeValueExpression', value: code, data: {estree}}}
}

/** Values are built as syntax trees and JSON, and never pasted into code, so that a user's text stays text. */
function jsxAttribute(name: string, value: PropValue): MdxJsxAttribute {
  if (typeof value === 'string') return {type: 'mdxJsxAttribute', name, value}
  return value === true ? {type: 'mdxJsxAttribute', name, value: null} : expressionAttribute(name, value)
}

/** A JSX element. A lower-case name is the plain HTML element, whatever the host's component map holds. */
export function jsx(
  name: string | null,
  props: Record<string, PropValue>,
  children: (Content | string)[]
): MdxJsxTextElement {
  return {
    type: 'mdxJsxTextElement',
    name,
    attributes: Object.entries(props)
      .filter(([, value]) => value !== undefined && value !== false)
      .map(([key, value]) => jsxAttribute(key, value)),
    children: children.map(toContent) as MdxJsxTextElement['children'],
    data: {_mdxExplicitJsx: true} as MdxJsxTextElement['data']
  }
}
