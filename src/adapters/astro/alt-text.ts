import type {Nodes} from 'hast'
import type {Processor} from 'unified'

const carrier = '__ASTRO_IMAGE_'

function escapeInJson(node: Nodes): undefined {
  const json = node.type === 'element' && node.properties[carrier]
  if (typeof json === 'string' && node.type === 'element') {
    node.properties[carrier] = json.replaceAll('&', '\\u0026').replaceAll('`', '\\u0060')
  }
  if ('children' in node) for (const child of node.children) escapeInJson(child)
}

/**
 * Astro 5 carries an optimised image's alt text as JSON in an attribute, and never decodes the `&#x26;` of "Q&A".
 * A plugin that another attaches runs last, when that attribute is there.
 */
export function keepAltText(this: Processor): undefined {
  this.use(() => escapeInJson)
}
