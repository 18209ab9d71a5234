import {jsx} from '../../core/markup/jsx.js'
import {type AsideProps, asideMarkup, labelled} from '../../core/markup/parts.js'
import type {Aside, Content} from '../../core/tree/nodes.js'
import {asTyped, phrasesOf} from '../../core/tree/to-text.js'
import {countedProps} from './counted.js'
import {onLines, placed, type Renderer, type Scope} from './renderer.js'
import {titleSlot} from './title-slot.js'

declare module 'mdast' {
  interface Data {
    /** Of an aside, in lower case. */
    type?: string
    /** Of an aside, as plain text, if the author wrote one. */
    title?: string
  }
}

function defaultTitle({asideType, label}: Aside, {page: {options}}: Renderer): string {
  const {types = {}} = options.asides || {}
  const kind = options.kinds[label?.kind ?? '']
  const words = asideType.replace(/[_-]+/g, ' ').trim()
  return (
    (Object.hasOwn(types, asideType) ? types[asideType] : kind && kind.name) ||
    words.charAt(0).toUpperCase() + words.slice(1)
  )
}

export function renderAside(aside: Aside, scope: Scope, renderer: Renderer): Content {
  const {options} = renderer.page
  const {asideType: type, fold, children} = aside
  const target = renderer.targets.get(aside)
  const written = children[0]?.type === 'figuraTitle' ? children[0].children : undefined
  const writtenTitle = written && asTyped(renderer.resolver.words(phrasesOf(written)))
  const props: AsideProps = {...countedProps(target, renderer), type, id: target?.id, writtenTitle, fold}

  // Without its title, a folded aside would have nothing to open it by.
  const showsTitle = (options.asides && options.asides.title) || fold
  const own = showsTitle && written ? renderer.all(written, scope) : []
  const separator = written && options.separator
  const words =
    written || props.label
      ? labelled(renderer.create, {label: props.label, separator}, own)
      : [defaultTitle(aside, renderer)]
  const title = showsTitle ? words : []
  const body = onLines(renderer.all(children.slice(written ? 1 : 0), scope))

  const texts = title.map((part) => (typeof part === 'string' ? part : part.type === 'text' ? part.value : undefined))
  const node = !renderer.components
    ? asideMarkup(renderer.create, props, title, body)
    : texts.includes(undefined)
      ? jsx('Figura.Aside', props, [titleSlot(title), ...body])
      : jsx('Figura.Aside', {...props, title: texts.join('') || undefined}, body)
  node.data = {...aside.data, ...node.data, type, ...(writtenTitle && {title: writtenTitle})}
  return placed(node, aside)
}
