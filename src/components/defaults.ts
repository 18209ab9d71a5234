// No hooks and no context, so that these are server components too.
import {createElement, type HTMLAttributes, type ReactElement, type ReactNode} from 'react'
import type {Create} from '../core/markup/create.js'
import {type EmbedProps as EmbedData, embedMarkup} from '../core/markup/embed.js'
import * as markup from '../core/markup/parts.js'

type WithChildren<Props> = Props & {children?: ReactNode}

export type FigureProps = WithChildren<markup.FigureProps>
export type CaptionProps = WithChildren<markup.CaptionProps>
export type ReferenceProps = WithChildren<markup.ReferenceProps>
export type ListProps = WithChildren<markup.ListProps>
/** The attributes of its `span`. `data-cites` is the keys, with spaces between them. */
export type CitationProps = WithChildren<{className: string; 'data-cites': string}>
/** The attributes of its `div`. Its children are the entries. */
export type BibliographyProps = WithChildren<{id: string; className: string}>
export type EmbedProps = EmbedData
export type AsideProps = WithChildren<markup.AsideProps> & {
  /** The title to show, with its label if it has one. A string, unless it holds markup. */
  title?: ReactNode
}

const create: Create<ReactNode> = (name, attributes, children) => {
  const props = Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== false))
  return createElement(name, props as HTMLAttributes<HTMLElement>, ...children)
}

const listOf = (children: ReactNode): ReactNode[] =>
  Array.isArray(children) ? children : children === undefined ? [] : [children]

export function Figure({children, ...props}: FigureProps): ReactElement {
  return markup.figureMarkup(create, props, listOf(children)) as ReactElement
}

export function Caption({children, ...props}: CaptionProps): ReactElement {
  const all = listOf(children)
  const split = props.blocks ? 1 : all.length
  return markup.captionMarkup(create, props, all.slice(0, split), all.slice(split)) as ReactElement
}

export function Reference({children, ...props}: ReferenceProps): ReactElement {
  return markup.referenceMarkup(create, props, listOf(children)) as ReactElement
}

export function Aside({children, title, ...props}: AsideProps): ReactElement {
  return markup.asideMarkup(create, props, listOf(title), listOf(children)) as ReactElement
}

export function Embed(props: EmbedProps): ReactElement {
  return embedMarkup(create, props, []) as ReactElement
}

export function List({children, ...props}: ListProps): ReactElement {
  return markup.listMarkup(create, props, listOf(children)) as ReactElement
}

export function Citation(props: CitationProps): ReactElement {
  return createElement('span', props)
}

export function Bibliography(props: BibliographyProps): ReactElement {
  return createElement('div', props)
}
