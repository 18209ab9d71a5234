// Of the directives that the preset gave no meaning, admonitions become asides. The rest stay as they were typed.
import type {ElementContent} from 'hast'
import {h} from 'hastscript'
import type {ContainerDirective, LeafDirective} from 'mdast-util-directive'
import type {Handlers} from 'mdast-util-to-hast'
import type {ResolvedOptions} from '../../../core/options/types.js'
import {admonitionNames} from '../dialect/rewrite.js'
import {toAside} from './admonitions.js'

export function directiveHandlers(source: string, asides: ResolvedOptions['asides']): Handlers {
  function openingLine({position}: ContainerDirective | LeafDirective): string {
    const start = position?.start.offset ?? 0
    const end = source.indexOf('\n', start)
    return source.slice(start, end === -1 ? undefined : end)
  }
  return {
    leafDirective: (_, node: LeafDirective) => h('p', openingLine(node)),
    containerDirective(state, node: ContainerDirective): ElementContent[] {
      if (asides && admonitionNames.includes(node.name)) return [toAside(state, node, asides)]
      const opening = openingLine(node)
      const fence = /^:*/.exec(opening)?.[0] ?? ''
      const children = node.children.filter((child) => !(child.type === 'paragraph' && child.data?.directiveLabel))
      const isClosed = source.endsWith(fence, node.position?.end.offset)
      return [h('p', opening), ...state.all({...node, children}), ...(isClosed ? [h('p', fence)] : [])]
    }
  }
}
