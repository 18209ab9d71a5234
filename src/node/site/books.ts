// Numbers each of a site's books, and gives each page the index that it is compiled with.

import path from 'node:path'
import {type IndexedPage, indexVersion, type SiteIndex} from '../../core/model/site-index.js'
import type {Settings} from '../../core/options/settings.js'
import type {Options} from '../../core/options/types.js'
import {portable} from '../portable.js'
import {assemble} from './assemble.js'
import {isSkipped, type Outcome} from './page-cache.js'
import type {Reader} from './reader.js'
import type {PageRecord} from './summarise.js'

export interface Source {
  /** An absolute path. */
  file: string
  url: string
  title?: string
  /** A draft or an unlisted page. It uses none of a book's numbers, and nothing leads to it. */
  hidden?: boolean
}

/** Pages that are numbered together: a site's docs in one locale, one version of them, or one sidebar. */
export interface Book {
  reader: Reader
  /** In reading order. A file that is in several books counts in each, and is compiled with the first. */
  sources: Source[]
  /** A file in one of these that is no page, such as a partial, is compiled with this book's index. */
  folders?: string[]
  /** Where a tag is looked for if the book does not have it. */
  neighbours?: Book[]
  /** It has no reading order, as a blog has none. Each page is numbered on its own, and any book can refer to it. */
  loose?: boolean
}

/** What a file is compiled with. Only a page of the book has the optional fields. */
export interface BookEntry {
  site: SiteIndex
  settings?: Settings
  page?: IndexedPage
  record?: PageRecord
}

export interface PageEntry extends BookEntry {
  settings: Settings
  page: IndexedPage
}

export interface BoundBooks {
  /** By file. */
  pages: Map<string, PageEntry>
  entryOf: (file: string) => BookEntry
}

export const isIn = (folders: string[], file: string): boolean =>
  folders.some((folder) => file.startsWith(path.join(folder, path.sep)))

/** For a page that is in no book's reading order. */
export function onItsOwn({numbering}: Options): Options {
  return numbering === 'continuous' || numbering === 'per-chapter' ? {numbering: 'per-page'} : {}
}

/** Seen from another book, a page's numbers do not tell which page is meant. */
const fromOutside = (page: IndexedPage): IndexedPage => ({...page, runsOn: false})
const apart = (page: IndexedPage): IndexedPage => ({...fromOutside(page), apart: true})
const indexOf = (pages: IndexedPage[]): SiteIndex => ({version: indexVersion, pages, problems: []})

type OutcomeOf = (source: Source, book: Book) => Outcome

function numberBook(book: Book, outcomeOf: OutcomeOf): Map<Source, IndexedPage> {
  const {settings} = book.reader
  const alone = settings.with(onItsOwn(settings.given))
  const number = (sources: Source[], using: Settings): IndexedPage[] => {
    const summarised = sources.map((source) => {
      const {file, url, title} = source
      return {path: portable(file), url, title, summary: outcomeOf(source, book).record?.summary}
    })
    return assemble(summarised, [], using).pages
  }
  const known = book.sources.filter((source) => !isSkipped(outcomeOf(source, book)))
  const listed = book.loose ? [] : known.filter(({hidden}) => !hidden)
  const pages = new Map(number(listed, settings).map((page, index) => [listed[index] as Source, page]))
  for (const source of known) {
    if (!pages.has(source)) pages.set(source, apart(number([source], alone)[0] as IndexedPage))
  }
  return pages
}

export function bindBooks(books: Book[], outcomeOf: OutcomeOf): BoundBooks {
  const numbered = new Map(books.map((book) => [book, numberBook(book, outcomeOf)]))
  const shown = (book: Book): IndexedPage[] =>
    [...(numbered.get(book) ?? [])].flatMap(([{hidden}, page]) => (hidden ? [] : page))
  const loosePages = books.filter(({loose}) => loose).flatMap(shown)
  const pages = new Map<string, PageEntry>()
  const bound = books.map((book) => {
    const others = (book.neighbours ?? []).flatMap(shown)
    // A loose page has no book to prefer, so its neighbours stand in, and its lists show theirs.
    const site = indexOf([
      ...(book.loose ? others.map(fromOutside) : [...shown(book), ...others.map(apart)]),
      ...loosePages
    ])
    const entry = {site, settings: book.reader.settings}
    for (const [source, page] of numbered.get(book) ?? []) {
      if (!pages.has(source.file)) pages.set(source.file, {...entry, page, record: outcomeOf(source, book).record})
    }
    return {...book, entry}
  })
  const rest = {site: (bound.find(({loose}) => loose) ?? bound[0])?.entry.site ?? indexOf([])}
  // The deepest folder wins, since a translation's may lie inside the original's.
  const byFolder = bound
    .flatMap(({folders = [], entry}) => folders.map((folder) => ({folder, entry})))
    .sort((a, b) => b.folder.length - a.folder.length)
  return {pages, entryOf: (file) => pages.get(file) ?? byFolder.find(({folder}) => isIn([folder], file))?.entry ?? rest}
}
