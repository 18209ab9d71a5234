import path from 'node:path'
import type {VFile} from 'vfile'
import {resolveOptions} from '../../core/options/resolve.js'
import type {Config} from './config.js'
import {createDialect} from './dialect/index.js'
import {addAssets} from './html/assets.js'
import {type BookPage, createBook, homeName} from './html/book.js'
import {toContent} from './html/content.js'
import {toDocument} from './html/document.js'
import {highlight} from './html/highlight.js'
import {Links} from './html/links.js'
import {contents} from './html/navigation.js'
import {Output} from './output/index.js'
import {indexSources, readPages} from './site.js'
import type {Sources} from './sources.js'

export async function build(sources: Sources, config: Config, out: string): Promise<{files: VFile[]; written: number}> {
  const {math} = config.options
  const output = new Output(path.resolve(out), sources)
  // A config that is shared with a site may leave typesetting to a rehype plugin.
  const options = {...config.options, math: typeof math === 'object' ? {...math, render: true} : math}
  const {asides} = resolveOptions(options)
  const dialect = createDialect(sources, config.citations)
  const site = await indexSources(sources, options, dialect)
  const book = createBook(sources, site)
  const links = new Links(sources, book)
  const frame = {book, config, assets: addAssets(output, config)}
  const originals = new Map<string, string>()
  const built = new Set<string>()

  const files = await readPages(sources, {...options, site}, dialect, (tree, file, index) => {
    const page = book.pages[index] as BookPage
    const content = toContent(tree, file, asides)
    const copies = links.rewrite(content, page, file)
    return () => {
      highlight(content)
      output.add(page.name, toDocument(content, page, file.data.matter, frame))
      for (const [name, original] of copies) originals.set(name, original)
      built.add(page.name)
    }
  })
  if (book.contents && !output.isAuthors(homeName)) {
    const listed = book.order.filter(({name}) => built.has(name))
    output.add(homeName, toDocument(contents(book.contents, listed), book.contents, {}, frame))
  }
  for (const [name, original] of originals) output.add(name, {original})
  output.write()
  return {files, written: built.size}
}
