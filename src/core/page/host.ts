import {slug} from 'github-slugger'
import type {Heading} from 'mdast'
import type {Create} from '../markup/create.js'
import {createPlain, element, toContent} from '../markup/element.js'
import type {PropValue} from '../markup/jsx.js'
import type {Content, CrossReference} from '../tree/nodes.js'
import {asTyped, phrasesOf} from '../tree/to-text.js'

/** A heading's id as it was written or worked out, and who chose it. */
export interface HeadingId {
  /** Its id on the page, whoever sets it. Empty for the top of the page. */
  id?: string
  /** What `sec:` looks for: the id without a namespace. */
  tag?: string
  from: 'host' | 'author' | 'text'
}

/** How a host treats headings. One that reads them after us, for ids or a table of contents, wraps what we add. */
export interface HostHeadings {
  /** It takes `{#id}` exactly as typed, whatever our options, and may have escaped the brace. */
  readsWrittenIds: boolean
  /** The id that it makes from a heading's text. */
  slug(heading: Heading): string
  /** Whether it puts an id on a heading of this depth. A link to any other leads to the page. */
  linksTo(depth: number): boolean
  number(number: string): Content[]
  formula(typeset: Content, tex: string): Content
  /** Where it is set, it makes what stands for a reference that reads as `text`. */
  reference?(reference: CrossReference, text: string, shown: Content[]): Content
  /** Makes sure that a host which owns the ids gives a finished heading the one that we link to. */
  keepId(heading: Heading, id: HeadingId, textChanged: boolean): void
}

/** Hands one page's formulas to a JSX runtime, each as a string of HTML. */
export interface FormulaWriter {
  props(html: string): Record<string, PropValue>
  /** Where it is set, it makes the whole span, in place of a JSX element with those props. */
  span?(className: string, html: string): Content
  /** The module code that they need. */
  definitions(): Content[]
}

/** What the steps need from the program that runs them. They never ask which one it is. */
export interface Host {
  /** It compiles to JSX, so the tree may hold MDX elements. */
  jsx: boolean
  /** Its JSX runtime takes a string of HTML, through `formulas`. */
  innerHtml: boolean
  /** No rehype plugin sees the tree, and its `raw` nodes are written as they are. */
  rawHtml: boolean
  /** It gives headings their ids and links. */
  ownsHeadings: boolean
  /** It never shows a vfile's messages. */
  dropsMessages: boolean
  /** How many lines it cut from the top of the file before parsing. */
  lineOffset: number
  headings: HostHeadings
  create: Create<Content>
  /** The attributes that show an image at a size. One that is `undefined` is removed. */
  sizeImage(image: Content, size: {width?: string; height?: string}): Record<string, string | undefined>
  formulas(): FormulaWriter
}

export function setHeadingProperties(heading: Heading, properties: {id?: string; className?: string[]}): void {
  heading.data = {...heading.data, hProperties: {...heading.data?.hProperties, ...properties}}
}

/** A program with no habits of its own. */
export const plainHost: Host = {
  jsx: false,
  innerHtml: false,
  rawHtml: false,
  ownsHeadings: false,
  dropsMessages: false,
  lineOffset: 0,
  headings: {
    readsWrittenIds: false,
    slug: ({children}) => slug(asTyped(phrasesOf(children)).replace(/\r?\n/g, ' ')),
    linksTo: () => true,
    number: (number) => [element('span', {className: 'heading-number'}, [number]), toContent(' ')],
    formula: (typeset) => typeset,
    keepId(heading, {id, from}, textChanged) {
      if (id !== undefined && (from === 'author' || (from === 'text' && textChanged)))
        setHeadingProperties(heading, {id})
    }
  },
  create: createPlain,
  // Both are set, so that neither is left from the file's own size, which a host may have added.
  sizeImage: (_, {width, height}) => ({width, height}),
  formulas: () => ({props: (__html) => ({dangerouslySetInnerHTML: {__html}}), definitions: () => []})
}
