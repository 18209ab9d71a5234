import {toContent} from '../../core/markup/element.js'
import {addClass, hasAttribute, setAttribute} from '../../core/tree/authored-element.js'
import {lowerHtml} from '../../core/tree/lower-html.js'
import type {AuthoredElement, Content} from '../../core/tree/nodes.js'

/** Puts content into an element that the author wrote, which keeps its own attributes and gains ours. */
export function inShell(
  shell: AuthoredElement,
  attributes: Record<string, string | undefined>,
  content: (Content | string)[]
): AuthoredElement {
  for (const [name, value] of Object.entries(attributes)) {
    if (name === 'className') addClass(shell, value ?? '')
    else if (value !== undefined && !hasAttribute(shell, name)) setAttribute(shell, name, value)
  }
  const children = content.map(toContent)
  return {...shell, children: shell.type === 'figuraRawElement' ? children : lowerHtml(children)} as AuthoredElement
}
