import path from 'node:path'
import type {VFile} from 'vfile'
import type {Config} from './config.js'
import {writeAssets} from './html/assets.js'
import {createBook, homeName} from './html/book.js'
import {toContent} from './html/content.js'
import {toDocument} from './html/document.js'
import {Links} from './html/links.js'
import {contents} from './html/navigation.js'
import {Output} from './html/output.js'
import {indexSources, readPages} from './site.js'
import type {Sources} from './sources.js'

export async function build(sources: Sources, config: Config, out: string): Promise<{files: VFile[]; written: number}> {
  const {math} = config.options
  const output = new Output(path.resolve(out), sources)
  // A config that is shared with a site may leave typesetting to a rehype plugin.
  const options = {...config.options, math: typeof math === 'object' ? {...math, render: true} : math}
  const site = await indexSources(sources, options)
  const book = createBook(sources, site)
  const links = new Links(sources, book)
  const frame = {book, config, assets: writeAssets(output, config)}
  const built = new Set<string>()

  const files = await readPages(sources, {...options, site}, (tree, file, index) => {
    const page = book.pages[index] as (typeof book.pages)[number]
    const content = toContent(tree, file)
    links.rewrite(content, page, file)
    output.write(page.name, toDocument(content, page, file.data.matter, frame))
    built.add(page.name)
  })
  if (book.contents && !output.isAuthors(homeName)) {
    const listed = book.order.filter(({name}) => built.has(name))
    output.write(homeName, toDocument(contents(book.contents, listed), book.contents, {}, frame))
  }
  output.copyAll(links.copies)
  return {files, written: built.size}
}
