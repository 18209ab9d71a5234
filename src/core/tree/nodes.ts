import type {Link, Literal, Node, Nodes, Parent, RootContent, Text} from 'mdast'
import type {} from 'mdast-util-directive'
import type {Math as DisplayMath, InlineMath} from 'mdast-util-math'
import type {MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx'
import type {} from 'mdast-util-to-hast'
import type {Request} from '../model/request.js'
import type {Label, LabelAttributes, Mention} from '../model/targets.js'

/** An HTML element that is ready for remark-rehype: its `data` has the name and properties. */
export interface HtmlElement extends Parent {
  type: 'figuraElement'
}

/** White space between blocks. As a text node, a later remark-breaks would make a `<br>` of it. */
export interface LineEnd extends Literal {
  type: 'figuraLineEnd'
}

/** A lone link that a transform recognised. */
export interface Embed extends Node {
  type: 'figuraEmbed'
  url: string
  /** The link's title, or else its text. */
  title: string
  /** What the transform made of the link, or the component that it is routed to. */
  content: Content
  /** No code of the user's has seen `content`, so a component may stand in for it. */
  builtIn: boolean
}

/** Text that the parser kept from other plugins. It is text again before anything is recognised. */
export interface Shield extends Literal {
  type: 'figuraShield'
  typed: string
}

/** A tag, a comment or a run of text in raw HTML. */
export interface RawPiece extends Literal {
  type: 'figuraRawPiece'
  role: 'tag' | 'comment' | 'text'
  /** The `html` node that it was cut from, and that it is joined into again. */
  origin: Literal
}

/** A balanced element in raw HTML, so that it can be read as a JSX element is. */
export interface RawElement extends Parent {
  type: 'figuraRawElement'
  name: string
  open: RawPiece
  close?: RawPiece
}

/** An element that the author wrote, in either syntax. */
export type AuthoredElement = RawElement | MdxJsxFlowElement | MdxJsxTextElement

/** All that is written on an image, with the tags taken out, and what has become of it. */
export interface ImageRecord {
  alt?: Content[]
  title?: Content[]
  /** Alt text from an attribute list. The text in the brackets is then only a caption. */
  writtenAlt?: string
  /** A caption from an attribute. */
  caption?: Content[]
  label: LabelAttributes
  /** An attribute list with a tag or a caption, to put back if the image stands where no figure can. */
  typedList?: Text
  inFigure?: boolean
}

/** One image as a reader sees it, however many nodes it takes. */
export interface Picture {
  /** As it stands among its siblings: with its link, the other half of a light and dark pair, and footnote calls. */
  nodes: Content[]
  images: [Content, ...Content[]]
  /** Whether it may become a figure without a tag or a written caption. */
  lone: boolean
}

/** Images with no prose among them, until it is known whether a caption follows. */
export interface Row extends Node {
  type: 'figuraRow'
  pictures: Picture[]
  /** The paragraphs and tags that hold the pictures, which stay if no figure is made. */
  blocks: Content[]
}

export interface Figure extends Parent {
  type: 'figuraFigure'
  label: Label
  /** Its content is laid out side by side. */
  group?: {columns?: number}
  align?: string
  classes?: string[]
  /** The `<figure>` that the author wrote. */
  shell?: AuthoredElement
}

/** A figure's caption, among its children. */
export interface Caption extends Parent {
  type: 'figuraCaption'
  /** It holds paragraphs rather than inline content. */
  blocks: boolean
  /** It names a quote's author. */
  credit?: boolean
  /** The `<figcaption>` that the author wrote, where that has attributes. */
  shell?: AuthoredElement
}

/** The part of a caption that is also an image's alt text. */
export interface Alt extends Parent {
  type: 'figuraAlt'
  image: Content
}

export interface Aside extends Parent {
  type: 'figuraAside'
  asideType: string
  fold?: 'open' | 'closed'
  /** Set where it is numbered, as a theorem is. */
  label?: Label
  /** From a div's attributes. */
  id?: string
  classes?: string[]
}

/** pandoc's fenced div, where it is nothing more. */
export interface Div extends Parent {
  type: 'figuraDiv'
  id?: string
  classes: string[]
}

/** An aside's written title, as its first child. */
export interface Title extends Parent {
  type: 'figuraTitle'
}

/** Its children are the author's own words for the link, if there are any. */
export interface CrossReference extends Parent {
  type: 'figuraReference'
  request: Request
  /** The texts that end in its `[` and hold its `]`, where a suffix with markup stands between them. */
  brackets?: [Text, Text]
  /** The link that it was read from, which stays if the request is tentative and names nothing. */
  link?: Link
  /** Set where it stands in raw HTML: the `html` node that it was cut from. */
  origin?: Literal
}

/** What an extension puts on the page. Its children are rendered in its place, and are not searched for our syntax. */
export interface Insertion extends Parent {
  type: 'figuraInsertion'
  mention: Mention
}

export interface TargetList extends Node {
  type: 'figuraList'
  kind: string
  scope: 'page' | 'site'
  typed: string
}

/** A separator with words on it. */
export interface Divider extends Parent {
  type: 'figuraDivider'
}

/** Blocks that hold none of our syntax, out of the steps' way. */
export interface Prose extends Node {
  type: 'figuraProse'
  blocks: Content[]
}

export type Formula = DisplayMath | InlineMath

/** Any node but the root. Steps move nodes between block and inline places, as HTML allows. */
export type Content = RootContent

export const isParent = <Given extends Nodes>(node: Given): node is Given & Parent => 'children' in node

declare module 'mdast' {
  interface RootContentMap {
    figuraAlt: Alt
    figuraAside: Aside
    figuraCaption: Caption
    figuraDiv: Div
    figuraDivider: Divider
    figuraElement: HtmlElement
    figuraEmbed: Embed
    figuraFigure: Figure
    figuraInsertion: Insertion
    figuraLineEnd: LineEnd
    figuraList: TargetList
    figuraProse: Prose
    figuraRawElement: RawElement
    figuraRawPiece: RawPiece
    figuraReference: CrossReference
    figuraRow: Row
    figuraShield: Shield
    figuraTitle: Title
  }
  interface BlockContentMap {
    figuraAside: Aside
    figuraElement: HtmlElement
    figuraEmbed: Embed
    figuraFigure: Figure
    figuraList: TargetList
  }
  interface PhrasingContentMap {
    figuraElement: HtmlElement
    figuraReference: CrossReference
    figuraShield: Shield
  }
  interface TextData {
    /** The text came from outside the page, and none of it is syntax. */
    figuraVerbatim?: boolean
  }
}

export const captionOf = (figure: Figure): Caption | undefined =>
  figure.children.find((node) => node.type === 'figuraCaption')
