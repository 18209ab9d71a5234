import {jsx} from '../../core/markup/jsx.js'
import {type AsideProps, asideMarkup, labelled} from '../../core/markup/parts.js'
import {capitalise, wordOf} from '../../core/options/kinds.js'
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

function defaultTitle({asideType, label}: Aside, {page: {options, locale, prefixes}}: Renderer): string {
  const {types = {}} = options.asides || {}
  if (Object.hasOwn(types, asideType) && types[asideType]) return types[asideType]
  const kind = options.kinds[label?.kind ?? (prefixes.isTheorem(asideType) ? asideType : '')]
  if (kind && wordOf(kind.name)) return kind.theorem ? capitalise(kind.name) : wordOf(kind.name)
  return asideType === 'proof' && options.theorems ? locale.proof : capitalise(asideType.replace(/[_-]+/g, ' ').trim())
}

export function renderAside(aside: Aside, scope: Scope, renderer: Renderer): Content {
  const {options, prefixes} = renderer.page
  const {asideType: type, fold, children} = aside
  const target = renderer.targets.get(aside)
  const written = children[0]?.type === 'figuraTitle' ? children[0].children : undefined
  const writtenTitle = written && asTyped(renderer.resolver.words(phrasesOf(written)))
  const props: AsideProps = {
    ...countedProps(target, renderer),
    type,
    id: target?.id ?? aside.id,
    className: aside.classes?.join(' ') || undefined,
    writtenTitle,
    fold
  }

  // Without its title, a folded aside would have nothing to open it by.
  const showsTitle = (options.asides && options.asides.title) || fold
  const own = showsTitle && written ? renderer.all(written, scope) : []
  const separator = written && options.separator
  // A theorem with no number still says what it is.
  const label = props.label ?? (written && prefixes.isTheorem(target?.kind) ? defaultTitle(aside, renderer) : undefined)
  const words = written || label ? labelled(renderer.create, {label, separator}, own) : [defaultTitle(aside, renderer)]
  const title = showsTitle ? words : []
  const body = onLines(renderer.all(children.slice(written ? 1 : 0), scope))

  const texts = title.map((part) => (typeof part === 'string' ? part : part.type === 'text' ? part.value : undefined))
  if (renderer.components && texts.includes(undefined)) renderer.file.data.figuraTitleSlots = true
  const node = !renderer.components
    ? asideMarkup(renderer.create, props, title, body)
    : texts.includes(undefined)
      ? jsx('Figura.Aside', props, [titleSlot(title), ...body])
      : jsx('Figura.Aside', {...props, title: texts.join('') || undefined}, body)
  node.data = {...aside.data, ...node.data, type, ...(writtenTitle && {title: writtenTitle})}
  return placed(node, aside)
}
