import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import type {Config} from './config.js'
import {createDialect} from './dialect/index.js'
import {type BookPage, createBook} from './html/book.js'
import {toContent} from './html/content.js'
import {Links} from './html/links.js'
import {indexSources, readPages} from './site.js'
import type {Sources} from './sources.js'

export async function check(sources: Sources, {options, citations}: Config): Promise<VFile[]> {
  const dialect = createDialect(sources, citations)
  const site = await indexSources(sources, options, dialect)
  const book = createBook(sources, site)
  const links = new Links(sources, book)
  return readPages(sources, {...options, site}, dialect, (tree, file, index) => {
    // A typeset formula names no file, and is most of the tree.
    visit(tree, ['math', 'inlineMath'], (formula) => {
      formula.data = undefined
    })
    // On a copy of the file, since a component or an expression is a problem only for `build`.
    const content = toContent(tree, new VFile(String(file)), false)
    links.check(content, book.pages[index] as BookPage, file)
    return undefined
  })
}
