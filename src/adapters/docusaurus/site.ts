import path from 'node:path'
import type {AllContent, LoadContext} from '@docusaurus/types'
import {digest} from '../../node/site/digest.js'
import {Library} from '../../node/site/library.js'
import {Stamps} from '../../node/site/stamps.js'
import {booksOf, type ReaderOfFolders} from './books.js'
import {contentsOf} from './contents.js'
import {markOf, replaceMarked} from './descriptions.js'
import type {Pipeline} from './pipeline.js'
import {readerFor} from './read.js'
import {themeName} from './runtime/options.js'

const sites = Symbol.for('remark-figura.sites')

/** A site in one locale, whose index is kept up to date as its content is loaded again. */
export class Site {
  readonly library: Library
  readonly #stamps: Stamps
  #content: AllContent = {}
  #readers: ReaderOfFolders[] | undefined
  #descriptions = new Map<string, string>()
  #indexing = Promise.resolve()

  /** `docusaurus start` loads the theme's module afresh when it reloads the site, but keeps the bundler of the first. */
  static of(context: LoadContext): Site {
    const all: Map<string, Site> = Reflect.get(globalThis, sites) ?? new Map()
    Reflect.set(globalThis, sites, all)
    const known = all.get(context.generatedFilesDir)
    const site = known?.context.i18n.currentLocale === context.i18n.currentLocale ? known : new Site(context)
    site.context = context
    all.set(context.generatedFilesDir, site)
    return site
  }

  private constructor(public context: LoadContext) {
    const folder = path.join(context.generatedFilesDir, themeName, context.i18n.currentLocale)
    this.library = new Library(folder)
    this.#stamps = new Stamps(path.join(folder, 'metadata'))
  }

  /** For the metadata that holds a title or description of ours. */
  get descriptionsStamp(): string {
    return this.#stamps.fileOf('descriptions')
  }

  /** Content is loaded before the bundler is set up, and indexing needs both. */
  async setContent(content: AllContent): Promise<void> {
    this.#content = content
    if (this.#readers) await this.#reindex()
  }

  /** Settles when the index is ready for a compile. */
  open(pipelines: Pipeline[]): Promise<void> {
    if (this.#readers) return this.#indexing
    this.#readers = pipelines.map((pipeline) => ({folders: pipeline.folders, reader: readerFor(pipeline)}))
    return this.#reindex()
  }

  /** Some data, with our titles and descriptions put into it. */
  described<Data>(data: Data): Data {
    return replaceMarked(data, this.#descriptions)
  }

  #reindex(): Promise<void> {
    const index = (): Promise<void> => this.#index(this.#readers ?? [])
    this.#indexing = this.#indexing.then(index, index)
    return this.#indexing
  }

  async #index(readers: ReaderOfFolders[]): Promise<void> {
    const content = this.#content
    const books = booksOf(contentsOf(content, this.context), readers)
    await this.library.update(books)
    this.#descriptions = new Map()
    for (const {file} of books.flatMap(({sources}) => sources)) {
      for (const part of ['title', 'lead'] as const) {
        const text = this.library.textOf(file, part)
        if (text !== undefined) this.#descriptions.set(markOf(part, file, this.context.siteDir), text)
      }
    }
    this.#stamps.write(new Map([['descriptions', digest([...this.#descriptions])]]))
    // Feeds are written from the content itself.
    for (const name of ['docs', 'blog', 'pages']) this.described(content[`docusaurus-plugin-content-${name}`])
  }
}
