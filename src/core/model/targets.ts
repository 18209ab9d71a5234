// Plain data, so that a page and the site index can share every step that follows recognition.

import type {Position} from '../source.js'
import type {Request} from './request.js'
import type {FormulaPhrase, IndexedPage, IndexedTarget, Words} from './site-index.js'

/** What the author said about how a thing is counted and named. */
export interface Label {
  /** Unset for a captioned quote, which has no number or id. */
  kind?: string
  /** The first gives the id. */
  tags: string[]
  unnumbered?: boolean
  /** An id that it already has, and keeps. */
  id?: string
  /** The number that the author typed at the start of its caption. */
  typedNumber?: string
}

/** All that a tag or an attribute list says of the thing that it names. */
export interface LabelAttributes {
  tags: string[]
  /** The kind that a tag's prefix picks. */
  kind?: string
  unnumbered?: boolean
  align?: string
  columns?: number
  classes?: string[]
}

/** What an extension found in a page's text, such as a citation. */
export interface Mention {
  typed: string
  /** Plain data, which only the extension reads. */
  request: unknown
  /** How it reads, once it is resolved. */
  words?: Words
}

/** A piece of a caption without its markup, before references are resolved. */
export type Phrase = string | FormulaPhrase | {request: Request; text: Phrase[]} | {mention: Mention}

/** Something that can be numbered. A page's entries are in source order, and a formula has one for each numbered row. */
export interface Entry extends Label, Pick<IndexedTarget, 'formula' | 'texLabel'> {
  kind: string
  /** The index of the figure that it is a part of. */
  parent?: number
  /** Set by hand, with `\tag`. It takes none from the counter, and may hold a `\ref{…}` to an equation of the page. */
  number?: string
  /** The index of the entry whose number it shares: a formula's tag reads as its first row does. */
  shares?: number
  /** A heading's depth. */
  depth?: number
  caption: Phrase[]
  position?: Position
}

/** An entry with its number and id. */
export interface Target extends Omit<IndexedTarget, 'caption'> {
  caption: Phrase[]
  /** What a part's own caption opens with: the "a" of "1a". */
  letter?: string
  /** Set where it is on another page. */
  page?: IndexedPage
}
