// Which pages are numbered together, and which books can refer to each other.
import {type Book, isIn} from '../../node/site/books.js'
import type {Reader} from '../../node/site/reader.js'
import type {Contents} from './contents.js'

export interface ReaderOfFolders {
  folders: string[]
  reader: Reader
}

/** Each docs version is a book, and sees the latest version of the other instances. Blog posts and pages are loose. */
export function booksOf({versions, loose}: Contents, readers: ReaderOfFolders[]): Book[] {
  const readerOf = (file = ''): Reader | undefined => readers.find(({folders}) => isIn(folders, file))?.reader
  const docs = versions.flatMap((version) => {
    const {folders, sources} = version
    const reader = readerOf(sources[0]?.file)
    return reader ? {version, book: {reader, folders, sources} as Book} : []
  })
  const latest = docs.filter(({version}) => version.isLatest)
  for (const {version, book} of docs)
    book.neighbours = latest.flatMap((other) => (other.version.instance === version.instance ? [] : other.book))
  const neighbours = latest.map(({book}) => book)
  const others = readers.map(({reader}) => {
    return {reader, sources: loose.filter(({file}) => readerOf(file) === reader), neighbours, loose: true}
  })
  return [...docs.map(({book}) => book), ...others.filter(({sources}, index) => index === 0 || sources.length > 0)]
}
