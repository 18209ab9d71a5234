// As a node between two `html` nodes, a formula would get a line break on each side from remark-rehype, and would
// stay on the page where the HTML around it is dropped. So it becomes part of that HTML.
import type {ElementContent, Properties} from 'hast'
import type {Literal} from 'mdast'
import {escapeHtml} from '../../core/tree/escape-html.js'
import type {Content} from '../../core/tree/nodes.js'

/** A formula's outer element has only attributes whose names are the same in HTML, and its classes. */
function attributesOf({className, ...others}: Properties): string {
  return Object.entries({class: className, ...others})
    .map(([name, value]) => (value ? ` ${name}="${escapeHtml([value].flat().join(' '))}"` : ''))
    .join('')
}

const htmlOf = (node: ElementContent): string =>
  node.type === 'raw' ? node.value : node.type === 'text' ? escapeHtml(node.value) : ''

/** A shown formula as a piece of the raw HTML that it was typed in. One in numbered rows stays a node. */
export function intoHtml(shown: Content | Content[], origin: Literal): Content | Content[] {
  if (Array.isArray(shown) || (shown.type !== 'math' && shown.type !== 'inlineMath')) return shown
  const {hName, hProperties = {}, hChildren = []} = shown.data ?? {}
  if (hChildren.some(({type}) => type === 'element')) return shown
  const value = `<${hName}${attributesOf(hProperties)}>${hChildren.map(htmlOf).join('')}</${hName}>`
  return {type: 'figuraRawPiece', role: 'tag', origin, value, position: shown.position}
}
