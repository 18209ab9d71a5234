// MDX throws on a component that its map lacks, and a map that was written before citations has neither of theirs.
// So each `Figura.Citation` in the compiled page becomes a variable, which falls back on the plain element.
import type {Expression, Node, Statement} from 'estree-jsx'
import {SKIP, visit} from 'estree-util-visit'

const elements = new Map([
  ['Citation', 'span'],
  ['Bibliography', 'div']
])

/** The `Citation` of `Figura.Citation`, in JavaScript or in JSX. */
function componentOf(node: Node | null | undefined): string | undefined {
  if (node?.type !== 'MemberExpression' && node?.type !== 'JSXMemberExpression') return undefined
  const [object, property] = [node.object, node.property].map((part) => ('name' in part ? part.name : undefined))
  return object === 'Figura' && elements.has(property ?? '') ? property : undefined
}

const variableOf = (name: string): string => `_Figura${name}`

/** `const _FiguraCitation = Figura.Citation || 'span'` */
function declaration(name: string, left: Expression): Statement {
  const init: Expression = {
    type: 'LogicalExpression',
    operator: '||',
    left,
    right: {type: 'Literal', value: elements.get(name) ?? ''}
  }
  return {
    type: 'VariableDeclaration',
    kind: 'const',
    declarations: [{type: 'VariableDeclarator', id: {type: 'Identifier', name: variableOf(name)}, init}]
  }
}

function replace(node: Node, replacement: Node): void {
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key)
  Object.assign(node, replacement)
}

export function makeComponentsOptional(program: Node): void {
  const declared = new Set<string>()
  visit(program, (node) => {
    // MDX's check comes before any use: `if (!Figura.Citation) _missingMdxReference(…)`.
    const checked = node.type === 'IfStatement' && node.test.type === 'UnaryExpression' ? node.test.argument : undefined
    const name = componentOf(checked ?? node)
    if (name && checked) {
      declared.add(name)
      replace(node, declaration(name, checked))
      return SKIP
    }
    if (name && declared.has(name))
      replace(node, {
        type: node.type === 'JSXMemberExpression' ? 'JSXIdentifier' : 'Identifier',
        name: variableOf(name)
      })
    return undefined
  })
}
