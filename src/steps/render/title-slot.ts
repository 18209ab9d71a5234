// A title with markup must be a prop, so that a site's own Aside can place it. But links, images and footnotes are only
// compiled as children. So it travels as the first child, and becomes the prop once MDX has compiled the page.
import type {CallExpression, Expression, JSXElement, Node, ObjectExpression, Property} from 'estree-jsx'
import {visit} from 'estree-util-visit'
import type {VFile} from 'vfile'
import {jsx} from '../../core/markup/jsx.js'
import type {Content} from '../../core/tree/nodes.js'

declare module 'vfile' {
  interface DataMap {
    /** Set where the page has a slot, so that no other page's program is searched for one. */
    figuraTitleSlots: boolean
  }
}

const slotName = 'figura-title'

export const titleSlot = (title: (Content | string)[]): Content => jsx(slotName, {}, [jsx(null, {}, title)])

function childrenOf(props: Node | undefined): Property | undefined {
  const properties = props?.type === 'ObjectExpression' ? props.properties : []
  return properties.find(
    (each): each is Property =>
      each.type === 'Property' && each.key.type === 'Identifier' && each.key.name === 'children'
  )
}

function isSlotCall(node: Node | null | undefined): node is CallExpression {
  return (
    node?.type === 'CallExpression' && node.arguments[0]?.type === 'Literal' && node.arguments[0].value === slotName
  )
}

/** `_jsx(Aside, {children: [_jsx(slot, {children})]})` */
function hoistInProps(props: ObjectExpression): void {
  const children = childrenOf(props)
  const [first, ...rest] =
    children?.value.type === 'ArrayExpression' ? children.value.elements : [children?.value as Expression]
  const title = isSlotCall(first) && childrenOf(first.arguments[1])
  if (!children || !title) return
  children.value = {type: 'ArrayExpression', elements: rest}
  props.properties.unshift({...title, key: {type: 'Identifier', name: 'title'}})
}

/** `<Aside><slot><>…</></slot></Aside>`, where MDX leaves JSX to the bundler. */
function hoistInElement({children, openingElement}: JSXElement): void {
  const [first] = children
  const name = first?.type === 'JSXElement' ? first.openingElement.name : undefined
  const title = first?.type === 'JSXElement' && first.children[0]
  if (name?.type !== 'JSXIdentifier' || name.name !== slotName || !title || title.type !== 'JSXFragment') return
  children.shift()
  const value = {type: 'JSXExpressionContainer', expression: title} as const
  openingElement.attributes.push({type: 'JSXAttribute', name: {type: 'JSXIdentifier', name: 'title'}, value})
}

export function hoistTitles(program: {type: string}, file: VFile): undefined {
  if (program.type !== 'Program' || !file.data.figuraTitleSlots) return
  visit(program as Node, (node) => {
    if (node.type === 'ObjectExpression') hoistInProps(node)
    else if (node.type === 'JSXElement') hoistInElement(node)
  })
}
