import path from 'node:path'
import type {SiteIndex} from '../../../core/model/site-index.js'
import {type Sources, siteName, toUrl} from '../sources.js'
import {pageExtension} from '../walk.js'

export interface BookPage {
  /** Its path in the built site. */
  name: string
  title: string
  /** Absolute. The contents page has none. */
  source?: string
  previous?: BookPage
  next?: BookPage
}

export interface Book {
  /** In the order of the sources, with those that `--only` leaves out. */
  pages: BookPage[]
  /** The pages to write, as a reader turns them: a folder's own page comes before the others in it. */
  order: BookPage[]
  /** The page that lists the others, if one has to be made. */
  contents?: BookPage
  home?: BookPage
}

export const homeName = 'index.html'

/** The names of a folder's own page. */
export const frontNames = [homeName, 'README.html', 'readme.html']

/** The URL of one file of the built site from another, which works wherever the site is put. */
export const urlFrom = (from: string, to: string): string =>
  toUrl(path.posix.relative(path.posix.dirname(`/${from}`), `/${to}`))

/** Pages by folder, each folder's own page first. */
export interface Folder {
  front?: BookPage
  entries: Map<string, BookPage | Folder>
}

export function byFolder(pages: BookPage[]): Folder {
  const root: Folder = {entries: new Map()}
  for (const page of pages) {
    const {dir, base} = path.posix.parse(page.name)
    let folder = root
    for (const step of dir ? dir.split('/') : []) {
      const inner = (folder.entries.get(`${step}/`) ?? {entries: new Map()}) as Folder
      folder.entries.set(`${step}/`, inner)
      folder = inner
    }
    if (!folder.front && frontNames.includes(base)) folder.front = page
    else folder.entries.set(base, page)
  }
  return root
}

const inOrder = ({front, entries}: Folder): BookPage[] => [
  ...(front ? [front] : []),
  ...[...entries.values()].flatMap((entry) => ('entries' in entry ? inOrder(entry) : entry))
]

export function createBook(sources: Sources, site: SiteIndex): Book {
  const pages = sources.pages.map(
    (source, index): BookPage => ({
      name: siteName(source, sources),
      title: site.pages[index]?.title ?? path.basename(source).replace(pageExtension, ''),
      source
    })
  )
  const order = inOrder(byFolder(pages.filter(({source = ''}) => sources.chosen.has(source))))
  for (const [index, page] of order.entries()) Object.assign(page, {previous: order[index - 1], next: order[index + 1]})
  const home = pages.find(({name}) => name.toLowerCase() === homeName)
  if (home || order.length <= 1) return {pages, order, home: home && order.includes(home) ? home : undefined}
  const contents = {name: homeName, title: path.basename(sources.base), next: order[0]}
  return {pages, order, contents, home: contents}
}
