import fs from 'node:fs'
import path from 'node:path'
import type {AllContent, LoadContext} from '@docusaurus/types'
import {asTyped} from '../../core/tree/to-text.js'
import {dist} from '../../node/dist.js'
import {type BookEntry, type Books, bindBooks} from './books.js'
import {contentsOf} from './contents.js'
import {crossPageInputs, resolverFor} from './cross-page-inputs.js'
import {markOf, replaceMarked} from './descriptions.js'
import {isIn, type Pipeline} from './pipeline.js'
import {Reader} from './read.js'
import {themeName} from './runtime/options.js'
import {digest, Stamps} from './stamps.js'

const libraries = Symbol.for('remark-figura.libraries')

/** A site's books in one locale, kept up to date as its content is loaded again. */
export class Library {
  readonly stamps: Stamps
  #content: AllContent = {}
  #readers: Reader[] | undefined
  #books: Books = bindBooks({volumes: [], loose: []}, () => [])
  #descriptions = new Map<string, string>()
  #indexing = Promise.resolve()

  /** `docusaurus start` loads the theme's module afresh when it reloads the site, but keeps the bundler of the first. */
  static of(context: LoadContext): Library {
    const all: Map<string, Library> = Reflect.get(globalThis, libraries) ?? new Map()
    Reflect.set(globalThis, libraries, all)
    const known = all.get(context.generatedFilesDir)
    const library = known?.context.i18n.currentLocale === context.i18n.currentLocale ? known : new Library(context)
    library.context = context
    all.set(context.generatedFilesDir, library)
    return library
  }

  private constructor(public context: LoadContext) {
    this.stamps = new Stamps(path.join(context.generatedFilesDir, themeName, context.i18n.currentLocale))
  }

  /** Content is loaded before the bundler is set up, and indexing needs both. */
  async setContent(content: AllContent): Promise<void> {
    this.#content = content
    if (this.#readers) await this.#reindex()
  }

  /** Settles when the index is ready for a compile. */
  open(pipelines: Pipeline[]): Promise<void> {
    if (this.#readers) return this.#indexing
    this.#readers = pipelines.map((pipeline) => new Reader(pipeline))
    return this.#reindex()
  }

  placeOf(file: string): BookEntry {
    return this.#books.placeOf(file)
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

  async #index(readers: Reader[]): Promise<void> {
    const content = this.#content
    const contents = contentsOf(content, this.context)
    const files = [...contents.volumes.flatMap(({sources}) => sources), ...contents.loose].map(({file}) => file)
    const readerOf = (file: string): Reader | undefined => readers.find(({pipeline}) => isIn(pipeline.folders, file))
    for (const reader of readers) await reader.update(files.filter((file) => readerOf(file) === reader))
    this.#books = bindBooks(contents, (source) => {
      const reader = readerOf(source.file)
      return reader ? [{...source, settings: reader.pipeline.settings, reading: reader.readingOf(source.file)}] : []
    })
    this.#publish(readers.map(({pipeline}) => pipeline.settings.given))
    // Feeds are written from the content itself.
    for (const name of ['docs', 'blog', 'pages']) this.described(content[`docusaurus-plugin-content-${name}`])
  }

  #publish(options: unknown): void {
    const {stamps} = this
    const setup = digest([options, fs.readFileSync(path.join(dist, '../package.json'), 'utf8')])
    const digests = new Map<string, string>()
    this.#descriptions = new Map()
    for (const placed of this.#books.placed) {
      const {file, reading} = placed.source
      const resolver = resolverFor(placed)
      digests.set(stamps.of(file), digest([setup, crossPageInputs(placed, resolver)]))
      for (const part of ['title', 'lead'] as const) {
        const phrases = reading?.notes[part]
        if (phrases) this.#descriptions.set(markOf(part, file, this.context.siteDir), asTyped(resolver.words(phrases)))
      }
    }
    digests.set(stamps.rest, digest([setup, this.#books.placed.map(({page}) => page)]))
    digests.set(stamps.descriptions, digest([...this.#descriptions]))
    stamps.write(digests)
  }
}
