// The HTML of each piece. The plugin and the default components both use it, so they cannot differ.
import type {Create, Markup} from './create.js'

type Children<Node> = (Node | string)[]

/** What is known of something that is counted. */
export type Counted = {
  /** `figure`, `table`, `listing`, `equation`, `section`, or a kind of one's own. */
  kind?: string
  /** Such as `2.1`, or `1a` for a subfigure. */
  number?: string
  /** Such as `Figure 2.1`. In a subfigure's caption it is `(a)`. */
  label?: string
}

export type FigureProps = Counted & {
  id?: string
  className?: string
  align?: string
  /** It is a quote with its author's name. */
  credit?: boolean
}

export const figureMarkup: Markup<FigureProps> = (create, {className, id, kind, align, credit}, children) =>
  create(
    'figure',
    {className, id, 'data-kind': kind, 'data-align': align, 'data-blockquote-container': credit && ''},
    children
  )

export type CaptionProps = Counted & {
  /** The id of its figure. */
  figureId?: string
  /** What follows the label. Unset where no caption does. */
  separator?: string
  className?: string
  /** It names a quote's author. */
  credit?: boolean
  /** It has several blocks. The first child is then the content of the paragraph that the label opens. */
  blocks?: boolean
}

/** "Figure 1:" and a space before some content. */
export function labelled<Node>(
  create: Create<Node>,
  {label, separator = ''}: CaptionProps,
  content: Children<Node>
): Children<Node> {
  if (label === undefined) return content
  return [
    create('span', {className: 'figure-label'}, [label + separator]),
    ...(content.length > 0 ? [' ', ...content] : [])
  ]
}

export function captionContent<Node>(
  create: Create<Node>,
  props: CaptionProps,
  lead: Children<Node>,
  rest: Children<Node>
): Children<Node> {
  const opening = labelled(create, props, lead)
  return props.blocks ? [create('p', {}, opening), ...rest] : [...opening, ...rest]
}

export function captionMarkup<Node>(
  create: Create<Node>,
  props: CaptionProps,
  lead: Children<Node>,
  rest: Children<Node>
): Node {
  const attributes = {className: props.className, 'data-blockquote-credit': props.credit && ''}
  return create('figcaption', attributes, captionContent(create, props, lead, rest))
}

export type ReferenceProps = Counted & {
  /** `#id`, after the page's URL if the target is on another page. */
  href: string
  /** It is an item in a list of figures, rather than a reference in prose. */
  listed?: boolean
  /** Its words are many, so a line may break inside it. */
  wraps?: boolean
}

export const referenceMarkup: Markup<ReferenceProps> = (create, {href, listed, wraps}, children) =>
  create('a', {className: listed ? undefined : 'figure-ref', href, 'data-wraps': wraps && ''}, children)

export type AsideProps = Counted & {
  /** In lower case: `note`, `cooking_tip`. */
  type: string
  id?: string
  /** Further classes, from a div's attributes. */
  className?: string
  /** The title as plain text, if the author wrote one. */
  writtenTitle?: string
  /** Set if it folds, to how it starts. */
  fold?: 'open' | 'closed'
}

export function asideMarkup<Node>(
  create: Create<Node>,
  props: AsideProps,
  title: Children<Node>,
  body: Children<Node>
): Node {
  const {type, id, className, kind, writtenTitle, fold} = props
  const heading = title.length > 0 ? [create(fold ? 'summary' : 'p', {className: 'aside-title'}, title)] : []
  const attributes = {
    className: `aside aside-${type}${className ? ` ${className}` : ''}`,
    id,
    'data-type': type,
    'data-kind': kind,
    'data-title': writtenTitle,
    role: 'note'
  }
  const content = [...heading, ...body]
  return create('aside', attributes, fold ? [create('details', {open: fold === 'open'}, content)] : content)
}

export type ListProps = {
  kind: string
  scope: 'page' | 'site'
}

export const listMarkup: Markup<ListProps> = (create, _, children) => create('ul', {className: 'figure-list'}, children)
