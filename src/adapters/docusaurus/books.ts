// Which pages are numbered together, and which books can refer to each other.
import path from 'node:path'
import {type Book, isIn} from '../../node/site/books.js'
import type {Reader} from '../../node/site/reader.js'
import type {Contents, DocsVersion} from './contents.js'
import type {ThemeOptions} from './options.js'
import type {Pipeline} from './pipeline.js'

/** A partial belongs to the sidebar whose docs alone are in its folder, and else to the last book, of the docs in none. */
function sidebarBooks({bySidebar, folders}: DocsVersion, reader: Reader): Book[] {
  const used = bySidebar.map((sources) => new Set(sources.map(({file}) => path.dirname(file))))
  const isOwn = (folder: string): boolean => used.filter((each) => each.has(folder)).length === 1
  return bySidebar.map((sources, index) => ({
    reader,
    sources,
    folders: index === bySidebar.length - 1 ? folders : [...(used[index] ?? [])].filter(isOwn)
  }))
}

/** A book sees the others of its version, and the latest version of the other instances. Blog posts and pages are loose. */
export function booksOf({versions, loose}: Contents, pipelines: Pipeline[], by: ThemeOptions['books']): Book[] {
  const readerOf = (file = ''): Reader | undefined => pipelines.find(({folders}) => isIn(folders, file))?.reader
  const docs = versions.flatMap((version) => {
    const {folders, sources} = version
    const reader = readerOf(sources[0]?.file)
    if (!reader) return []
    const books: Book[] = by === 'sidebar' ? sidebarBooks(version, reader) : [{reader, folders, sources}]
    return books.map((book) => ({version, book}))
  })
  for (const {version, book} of docs) {
    const isSeen = (other: DocsVersion): boolean =>
      other === version || (other.isLatest && other.instance !== version.instance)
    book.neighbours = docs.flatMap((other) => (other.book !== book && isSeen(other.version) ? other.book : []))
  }
  const neighbours = docs.flatMap(({version, book}) => (version.isLatest ? book : []))
  const others = pipelines.map(({reader}) => {
    return {reader, sources: loose.filter(({file}) => readerOf(file) === reader), neighbours, loose: true}
  })
  // The first loose book is also that of the files of no content plugin.
  return [...docs.map(({book}) => book), ...others.filter(({sources}, index) => index === 0 || sources.length > 0)]
}
