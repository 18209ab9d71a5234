// Numbers each docs version as a book of its own, and gives each page the index that it is compiled with.

import {type IndexedPage, indexVersion, type SiteIndex} from '../../core/model/site-index.js'
import type {Settings} from '../../core/options/settings.js'
import {assemble} from '../../node/site/assemble.js'
import {portable} from '../../node/site/build.js'
import type {Contents, Source} from './contents.js'
import {hasMark} from './descriptions.js'
import {onItsOwn} from './options.js'
import {isIn} from './pipeline.js'
import type {PageRecord} from './read.js'

export interface ReadSource extends Source {
  reading?: PageRecord
  settings: Settings
}

/** A file's index, and the file as the index has read it. */
export interface BookEntry {
  site: SiteIndex
  page?: IndexedPage
}

export interface Books {
  /** The pages that Docusaurus has a route for. */
  placed: (Required<BookEntry> & {source: ReadSource})[]
  placeOf: (file: string) => BookEntry
}

function number(sources: ReadSource[], settings: Settings): IndexedPage[] {
  const pages = sources.map(({file, url, title, reading}) => ({
    path: portable(file),
    url,
    title: title && hasMark(title) ? undefined : title,
    summary: reading?.summary
  }))
  return assemble(pages, [], settings).pages
}

/** Seen from another book, a page's numbers do not tell which page is meant. */
const fromOutside = (page: IndexedPage): IndexedPage => ({...page, runsOn: false})
const apart = (page: IndexedPage): IndexedPage => ({...fromOutside(page), apart: true})
const indexOf = (pages: IndexedPage[]): SiteIndex => ({version: indexVersion, pages, problems: []})

export function bindBooks({volumes, loose}: Contents, read: (source: Source) => ReadSource[]): Books {
  const pages = new Map<ReadSource, IndexedPage>()
  const alone = (source: ReadSource): IndexedPage[] => {
    const numbered = number([source], source.settings.with(onItsOwn(source.settings.given))).map(apart)
    for (const page of numbered) pages.set(source, page)
    return source.hidden ? [] : numbered
  }
  const books = volumes.map((volume) => {
    const sources = volume.sources.flatMap(read)
    const listed = sources.filter(({hidden}) => !hidden)
    const own = listed[0] ? number(listed, listed[0].settings) : []
    for (const [index, source] of listed.entries()) pages.set(source, own[index] as IndexedPage)
    for (const source of sources) if (source.hidden) alone(source)
    return {...volume, sources, own}
  })
  const looseSources = loose.flatMap(read)
  const loosePages = looseSources.flatMap(alone)
  const latest = books.filter(({isLatest}) => isLatest)

  const rest = indexOf([...latest.flatMap(({own}) => own.map(fromOutside)), ...loosePages])
  const shelves = books.map(({instance, folders, sources, own}) => {
    const others = latest.flatMap((book) => (book.instance === instance ? [] : book.own.map(apart)))
    return {folders, sources, site: indexOf([...own, ...others, ...loosePages])}
  })
  const placed = [...shelves, {sources: looseSources, site: rest}].flatMap(({sources, site}) =>
    sources.map((source) => ({source, site, page: pages.get(source) as IndexedPage}))
  )
  const byFile = new Map(placed.map((place) => [place.source.file, place]))
  return {
    placed,
    placeOf: (file) => byFile.get(file) ?? {site: shelves.find(({folders}) => isIn(folders, file))?.site ?? rest}
  }
}
