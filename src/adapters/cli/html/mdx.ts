// MDX without running it. HTML elements are kept, and what would need the page's code is shown as its source.
import type {Element, ElementContent} from 'hast'
import {h, s} from 'hastscript'
import type {Root} from 'mdast'
import type {MdxFlowExpression, MdxJsxFlowElement, MdxJsxTextElement, MdxTextExpression} from 'mdast-util-mdx'
import type {Handlers, State} from 'mdast-util-to-hast'
import type {VFile} from 'vfile'

type Jsx = MdxJsxFlowElement | MdxJsxTextElement
type Expression = MdxFlowExpression | MdxTextExpression

/** By name, the paths of the page's default imports: `import logo from './logo.png'`. */
function importsOf(tree: Root): Map<string, string> {
  const statements = tree.children.flatMap((node) => (node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : []))
  return new Map(
    statements.flatMap((statement) =>
      statement.type === 'ImportDeclaration' && statement.specifiers[0]?.type === 'ImportDefaultSpecifier'
        ? [[statement.specifiers[0].local.name, String(statement.source.value)] as const]
        : []
    )
  )
}

/** The value of an expression that is only a string or a number. */
function literalOf({data}: Pick<Expression, 'data'>): string | undefined {
  const [statement] = data?.estree?.body ?? []
  const value = statement?.type === 'ExpressionStatement' ? statement.expression : undefined
  if (value?.type === 'TemplateLiteral' && value.expressions.length === 0) return value.quasis[0]?.value.cooked ?? ''
  return value?.type === 'Literal' && /^(?:string|number)$/.test(typeof value.value) ? String(value.value) : undefined
}

function typedAttribute(attribute: Jsx['attributes'][number]): string {
  if (attribute.type === 'mdxJsxExpressionAttribute') return `{${attribute.value}}`
  const {name, value} = attribute
  return value == null ? name : typeof value === 'string' ? `${name}="${value}"` : `${name}={${value.value}}`
}

/** How a Docusaurus page names a picture: `require('./a.png').default` or `useBaseUrl('/img/a.png')`. */
const namedFile = /^\s*(?:require|useBaseUrl)\(\s*(['"`])([^'"`$]+)\1,?\s*\)(?:\s*\.default)?\s*$/

const isElement = (name: string): boolean => /^[a-z][a-z\d-]*$/.test(name) && name !== 'script'

export function mdxHandlers(tree: Root, file: VFile): Handlers {
  const imports = importsOf(tree)

  function warn(reason: string, {position}: Jsx | Expression): void {
    file.message(`${reason}, because \`build\` runs no code.`, {place: position, source: 'remark-figura'})
  }

  function asSource(source: string, node: Jsx | Expression): Element {
    const code = h('code.page-unrun', source)
    return node.type.includes('Flow') ? h('pre', code) : code
  }

  function staticValue({value}: Jsx['attributes'][number] & {type: 'mdxJsxAttribute'}): string | true | undefined {
    if (typeof value !== 'object' || value === null) return value ?? true
    const required = namedFile.exec(value.value)?.[2]
    return literalOf(value) ?? required ?? imports.get(value.value.trim())
  }

  function toElement(state: State, node: Jsx, name: string): Element {
    const properties: Record<string, string | true> = {}
    for (const attribute of node.attributes) {
      const isPlain = attribute.type === 'mdxJsxAttribute' && !/^on/i.test(attribute.name)
      const value = isPlain ? staticValue(attribute) : undefined
      if (isPlain && value !== undefined) properties[attribute.name] = value
      else warn(`\`${typedAttribute(attribute).split('\n')[0]}\` is left out`, node)
    }
    // Without children, since hastscript would take `{type, value}` properties for a node.
    const element = (name === 'svg' ? s : h)(name, {...properties, value: undefined})
    if (properties.value !== undefined) element.properties.value = String(properties.value)
    return {...element, children: state.all(node), position: node.position}
  }

  function jsx(state: State, node: Jsx): ElementContent[] {
    const {name, attributes, children} = node
    if (name === null) return state.all(node)
    if (isElement(name)) return [toElement(state, node, name)]
    warn(`\`<${name}>\` is shown as its source`, node)
    const opening = `<${[name, ...attributes.map(typedAttribute)].join(' ')}`
    if (children.length === 0) return [asSource(`${opening} />`, node)]
    return [asSource(`${opening}>`, node), ...state.all(node), asSource(`</${name}>`, node)]
  }

  function expression(_: State, node: Expression): ElementContent | undefined {
    if (node.data?.estree?.body.length === 0) return undefined
    const value = literalOf(node)
    if (value !== undefined) return {type: 'text', value}
    warn('This expression is shown as its source', node)
    return asSource(`{${node.value}}`, node)
  }

  return {
    mdxjsEsm: () => undefined,
    mdxJsxFlowElement: jsx,
    mdxJsxTextElement: jsx,
    mdxFlowExpression: expression,
    mdxTextExpression: expression
  }
}
