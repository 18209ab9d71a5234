// Docusaurus's `:::tip`. It becomes an aside only now, because on the site it takes no number and no tag.
import type {ElementContent} from 'hast'
import {h} from 'hastscript'
import type {ContainerDirective} from 'mdast-util-directive'
import type {State} from 'mdast-util-to-hast'
import type {Create} from '../../../core/markup/create.js'
import {asideMarkup} from '../../../core/markup/parts.js'
import type {ResolvedOptions} from '../../../core/options/types.js'

const create: Create<ElementContent> = (name, attributes, children) => h(name, attributes, ...children)

export function toAside(
  state: State,
  node: ContainerDirective,
  {title: showsTitle, types}: Exclude<ResolvedOptions['asides'], false>
): ElementContent {
  const {name, attributes, children, position} = node
  const [first] = children
  const label = first?.type === 'paragraph' && first.data?.directiveLabel ? first : undefined
  const title = label ? state.all(label) : [types[name] ?? name.charAt(0).toUpperCase() + name.slice(1)]
  const body = state.wrap(state.all({...node, children: children.slice(label ? 1 : 0)}), true)
  const props = {type: name === 'secondary' ? 'note' : name, id: attributes?.id ?? undefined}
  return {...asideMarkup(create, props, showsTitle || label ? title : [], body), position}
}
