import type {Page} from '../../../core/page/page.js'
import type {Content, TargetList} from '../../../core/tree/nodes.js'
import {textOf} from '../../../core/tree/to-text.js'
import {opensWith} from '../opening.js'

const request = /^(?:::list-of-|\\listof)([\w-]+)s(?:\{\s*scope=(["'“]?)(page|site)["'”]?\s*\})?$/

function typedOf(block: Content): string | undefined {
  if (block.type === 'leafDirective') {
    const attributes = Object.entries(block.attributes ?? {}).map(([name, value]) => `{${name}=${value}}`)
    return block.children.length > 0 ? undefined : `::${block.name}${attributes.join('')}`
  }
  const first = block.type === 'paragraph' && block.children.length === 1 ? block.children[0] : undefined
  return first?.type === 'text' && /^[:\\]/.test(first.value) ? textOf([first]) : undefined
}

/** `::list-of-figures`, `::list-of-tables{scope=site}` or `\listoffigures`. */
export function recogniseList(block: Content, page: Page): TargetList | undefined {
  const typed = typedOf(block)
  if (!typed) return undefined
  const [, kind, , scope] = request.exec(typed) ?? []
  if (!kind || !Object.hasOwn(page.options.kinds, kind) || !page.options.kinds[kind]) return undefined
  if (/^\\[:\\]/.test(page.source.of(block) ?? '')) return undefined
  return {type: 'figuraList', kind, scope: scope === 'site' ? 'site' : 'page', position: block.position}
}

export const mayBeList = opensWith(/^(?:::list-of-|\\listof)/)
