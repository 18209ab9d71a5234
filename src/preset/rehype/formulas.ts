import type {Element, Nodes, Parents} from 'hast'
import type {Report} from '../../core/page/problems.js'
import {displayClass} from '../../core/tree/formula.js'
import type {Engine} from '../../engines/math/engine.js'
import {asElement} from '../../engines/math/formats.js'
import {withoutLabels} from '../../engines/math/tex/scan.js'
import {hasClass, isElement} from './elements.js'

function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  if (isElement(node, 'br')) return '\n'
  return 'children' in node ? node.children.map(textOf).join('') : ''
}

/** Whether an element is display math, or `undefined` if it is no math. */
function isDisplay(node: Element): boolean | undefined {
  if (hasClass(node, 'math-display') || hasClass(node, displayClass)) return true
  if (
    node.tagName === 'pre' &&
    node.children.some((child) => isElement(child, 'code') && hasClass(child, 'language-math'))
  )
    return true
  return hasClass(node, 'math-inline') || hasClass(node, 'language-math') ? false : undefined
}

/** Typesets the elements that rehype-katex would. */
export function typesetFormulas(parent: Parents, engine: Engine, report: Report): void {
  parent.children.forEach((child, index) => {
    const display = child.type === 'element' ? isDisplay(child) : undefined
    if (display === undefined) {
      if ('children' in child) typesetFormulas(child, engine, report)
      return
    }
    const {output, problem} = engine.typeset({tex: withoutLabels(textOf(child)), display}, asElement)
    if (problem !== undefined) report('invalid-math', problem, child.position)
    parent.children[index] = {...output, position: child.position}
  })
}
