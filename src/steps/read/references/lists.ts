import type {Page} from '../../../core/page/page.js'
import {respell} from '../../../core/spelling.js'
import {paragraph} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {textOf} from '../../../core/tree/to-text.js'
import {opensWith} from '../opening.js'

const request = /^(?:::list-of-|\\listof)([\w-]+)s(?:\{\s*scope=["'“]?([^{}"'”]*?)["'”]?\s*\})?$/

export const mayBeList = opensWith(/^(?:: ?: ?list-of-|\\listof)/)

function typedOf(block: Content): string | undefined {
  if (block.type === 'leafDirective') {
    const attributes = Object.entries(block.attributes ?? {}).map(([name, value]) => `{${name}=${value}}`)
    return block.children.length > 0 ? undefined : `::${block.name}${attributes.join('')}`
  }
  return block.type === 'paragraph' && block.children.length === 1 && mayBeList(block)
    ? textOf(block.children)
    : undefined
}

/** `::list-of-figures`, `::list-of-tables{scope=site}` or `\listoffigures`. */
export function recogniseList(block: Content, page: Page): Content | undefined {
  const typed = typedOf(block)
  if (!typed) return undefined
  const [, stem = '', scope = 'page'] = request.exec(respell(typed).text) ?? []
  const kind = [stem, stem.replace(/ie$/, 'y')].find(
    (key) => Object.hasOwn(page.options.kinds, key) && page.options.kinds[key]
  )
  if (!kind || /^\\[:\\]/.test(page.source.of(block) ?? '')) return undefined
  const {position} = block
  if (scope === 'page' || scope === 'site') return {type: 'figuraList', kind, scope, typed, position}
  page.report(
    'invalid-option',
    `A list's scope is \`page\` or \`site\`, not \`${scope}\`, so it stays as typed.`,
    position
  )
  return paragraph([{type: 'text', value: page.source.of(block) ?? typed, data: {figuraVerbatim: true}, position}])
}
