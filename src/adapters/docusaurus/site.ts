import path from 'node:path'
import type {AllContent, LoadContext} from '@docusaurus/types'
import {digest} from '../../node/site/digest.js'
import {Library} from '../../node/site/library.js'
import {Stamps} from '../../node/site/stamps.js'
import {loadedContent, warnOfMissing} from '../../preset/quirks/docusaurus/internals.js'
import {booksOf} from './books.js'
import {type Contents, contentsOf, type PageSource} from './contents.js'
import {type Rewordings, reword, rewordingsOf} from './metadata.js'
import {mayHideFormulas} from './minifier.js'
import type {ThemeOptions} from './options.js'
import type {Pipeline} from './pipeline.js'
import {themeName} from './runtime/options.js'

const sites = Symbol.for('remark-figura.sites')

/** A site in one locale, whose index is kept up to date as its content is loaded again. */
export class Site {
  readonly library: Library
  /** The files that each page or partial read when it was last compiled. */
  readonly filesRead = new Map<string, string[]>()
  rewordings: Rewordings = new Map()
  readonly #stamps: Stamps
  #loaded: {all: AllContent; contents: Contents} | undefined
  #sources = new Map<string, PageSource>()
  #pipelines: Pipeline[] | undefined
  #indexing = Promise.resolve()

  /** `docusaurus start` loads the theme's module afresh when it reloads the site, but keeps the bundler of the first. */
  static of(context: LoadContext, books: ThemeOptions['books']): Site {
    const all: Map<string, Site> = Reflect.get(globalThis, sites) ?? new Map()
    Reflect.set(globalThis, sites, all)
    const known = all.get(context.generatedFilesDir)
    const site = known?.context.i18n.currentLocale === context.i18n.currentLocale ? known : new Site(context, books)
    site.context = context
    all.set(context.generatedFilesDir, site)
    return site
  }

  private constructor(
    public context: LoadContext,
    readonly books: ThemeOptions['books']
  ) {
    const folder = path.join(context.generatedFilesDir, themeName, context.i18n.currentLocale)
    this.library = new Library(folder)
    this.#stamps = new Stamps(path.join(folder, 'metadata'))
  }

  /** Content is loaded before the bundler is set up, and indexing needs both. */
  async setContent(all: AllContent): Promise<void> {
    const contents = contentsOf(all, this.context)
    const sources = [...contents.versions.flatMap((version) => version.sources), ...contents.loose]
    this.#loaded = {all, contents}
    this.#sources = new Map(sources.map((source) => [source.file, source]))
    if (this.#pipelines) await this.#reindex()
  }

  /** Settles when the index is ready for a compile. The bundler may see an edit before Docusaurus does, or alone. */
  open(pipelines: Pipeline[], edited: string[] = []): Promise<void> {
    const read = new Set(this.library.files)
    if (this.#pipelines && !edited.some((file) => this.#sources.has(file) || read.has(file))) return this.#indexing
    this.#pipelines ??= pipelines
    return this.#reindex()
  }

  /** For a file that may take something from others. What a partial takes is not known, so it needs all of the index. */
  async stampOf(file: string): Promise<string> {
    if (!this.library.entryOf(file).page) await this.library.complete()
    return this.library.stampOf(file)
  }

  get hidesFormulas(): boolean {
    return this.#loaded !== undefined && mayHideFormulas(Object.keys(this.#loaded.all))
  }

  get rewordingsStamp(): string {
    return this.#stamps.fileOf('rewordings')
  }

  /** Whether its metadata may need mending: it is a page, and it or its neighbours may have been reworded. */
  isReworded(file: string): boolean {
    return this.rewordings.size > 0 && this.#sources.has(file)
  }

  /** Feeds are written from the content itself. A dev server has none, and would take the mended text for the raw. */
  rewordContent(): void {
    for (const name of ['docs', 'blog', 'pages'])
      reword(this.#loaded?.all[`docusaurus-plugin-content-${name}`], this.rewordings)
  }

  #reindex(): Promise<void> {
    const index = (): Promise<void> => this.#index(this.#pipelines ?? [])
    this.#indexing = this.#indexing.then(index, index)
    return this.#indexing
  }

  async #index(pipelines: Pipeline[]): Promise<void> {
    if (!this.#loaded) warnOfMissing(loadedContent)
    await this.library.update(booksOf(this.#loaded?.contents ?? {versions: [], loose: []}, pipelines, this.books))
    this.rewordings = rewordingsOf([...this.#sources.values()], this.library)
    this.#stamps.write(new Map([['rewordings', digest([...this.rewordings])]]))
  }
}
