import type {Data, Literal, Nodes} from 'mdast'

/** A `$$` that nothing closes, with the rest of its paragraph. It lasts until it has been reported. */
export interface UnclosedMath extends Literal {
  type: 'unclosedMath'
}

declare module 'mdast' {
  interface Data {
    /** On display math that stands inside a paragraph. */
    figuraInParagraph?: boolean
  }
  interface RootContentMap {
    unclosedMath: UnclosedMath
  }
  interface PhrasingContentMap {
    unclosedMath: UnclosedMath
  }
}

/** `display` is display math inside a paragraph, where a `<pre>` cannot stand. */
export type Placement = 'inline' | 'display' | 'block'

/** Marks display math that has no `<pre>`. Sanitisers keep a class of this form, and drop `math-display`. */
export const displayClass = 'language-math-display'

const classes = {inline: ['math-inline'], display: ['math-display', displayClass], block: ['math-display']}

/** The elements that remark-math makes, for a rehype plugin to typeset. */
export function untypeset(value: string, placement: Placement): Data {
  const properties = {className: ['language-math', ...classes[placement]]}
  const children = [{type: 'text' as const, value}]
  return placement === 'block'
    ? {hName: 'pre', hChildren: [{type: 'element', tagName: 'code', properties, children}]}
    : {
        hName: 'code',
        hProperties: properties,
        hChildren: children,
        ...(placement === 'display' && {figuraInParagraph: true})
      }
}

export const isBlockFormula = (node: Nodes | undefined): boolean =>
  node?.type === 'math' && !node.data?.figuraInParagraph
