import {element} from '../../core/markup/element.js'
import type {Content, Divider} from '../../core/tree/nodes.js'
import {textOf} from '../../core/tree/to-text.js'
import type {Renderer, Scope} from './renderer.js'
import {placed} from './renderer.js'

export function renderDivider(divider: Divider, scope: Scope, renderer: Renderer): Content {
  // A separator's content is hidden from screen readers, so it is its name as well.
  const attributes = {className: 'figura-divider', role: 'separator', 'aria-label': textOf(divider.children)}
  return placed(element('div', attributes, renderer.all(divider.children, scope)), divider)
}
