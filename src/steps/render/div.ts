import {element} from '../../core/markup/element.js'
import type {Content, Div} from '../../core/tree/nodes.js'
import {onLines, placed, type Renderer, type Scope} from './renderer.js'

export function renderDiv(div: Div, scope: Scope, renderer: Renderer): Content {
  const attributes = {className: div.classes.join(' '), id: div.id}
  return placed(element('div', attributes, onLines(renderer.all(div.children, scope))), div)
}
