// It shows only titles and arrows, so it needs no translation.
import type {Element, Root} from 'hast'
import {h} from 'hastscript'
import {type BookPage, byFolder, type Folder, urlFrom} from './book.js'

const link = (from: BookPage, to: BookPage, rel?: string): Element =>
  h('a', {href: urlFrom(from.name, to.name), rel}, to.title)

export const header = (page: BookPage, home: BookPage | undefined): Element | undefined =>
  home && home !== page ? h('header.page-header', link(page, home)) : undefined

export function pager(page: BookPage): Element | undefined {
  const {previous, next} = page
  return previous || next
    ? h('nav.page-turner', previous && link(page, previous, 'prev'), next && link(page, next, 'next'))
    : undefined
}

export function contents(self: BookPage, pages: BookPage[]): Root {
  const items = ({entries}: Folder): Element[] =>
    [...entries].map(([name, entry]) => {
      if (!('entries' in entry)) return h('li', link(self, entry))
      const inner = items(entry)
      return h('li', entry.front ? link(self, entry.front) : name.slice(0, -1), inner.length > 0 ? h('ul', inner) : [])
    })
  const root = byFolder(pages)
  return h(null, h('h1', self.title), h('ul.page-contents', root.front && h('li', link(self, root.front)), items(root)))
}
