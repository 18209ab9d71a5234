// Plain data, so that a page and the site index can share every step that follows recognition.

import type {Position} from '../source.js'
import type {IndexedPage, IndexedTarget} from './site-index.js'

/** What the author said about how a thing is counted and named. */
export interface Label {
  /** Unset for a captioned quote, which has no number or id. */
  kind?: string
  /** The first gives the id. */
  tags: string[]
  unnumbered?: boolean
  /** An id that it already has, and keeps. */
  id?: string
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

export interface RequestItem {
  kind: string
  tag: string
  /** The author's word in place of the kind's name. Empty for a bare number. */
  word?: string
}

/** A reference as it was written. */
export interface Request {
  typed: string
  items: RequestItem[]
  /** It is a link, whose destination this is. */
  url?: string
}

/** A piece of a caption without its markup, before references are resolved. */
export type Phrase = string | {math: string} | {request: Request; text: Phrase[]}

/** Something that can be numbered. A page's entries are in source order. */
export interface Entry extends Label {
  kind: string
  /** The index of the figure that it is a part of. */
  parent?: number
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
