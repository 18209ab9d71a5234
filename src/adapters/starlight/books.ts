// A book for each locale, in the order of the sidebar.
import path from 'node:path'
import {optionRules} from '../../core/options/check.js'
import type {Source} from '../../node/site/books.js'
import {digest} from '../../node/site/digest.js'
import {Library} from '../../node/site/library.js'
import {isMdx} from '../../node/site/parser.js'
import {createReader, type Reader} from '../../node/site/reader.js'
import {cacheFolder, withSlashes} from '../astro/config.js'
import {contentPlugins, punctuationPlugins} from '../astro/index-plugins.js'
import type {Numbering} from '../astro/numbering.js'
import {type AstroOptions, presetOptions} from '../astro/options.js'
import type {Config, Logger} from '../astro/types.js'
import {createLister, docsFolder, urlOf} from './docs.js'
import {type Locale, localeOf, type Route, routesOf} from './locales.js'
import {inSidebarOrder} from './sidebar.js'
import type {StarlightConfig} from './types.js'
import {Warnings} from './warnings.js'

/** Each locale has a library of its own, so that no reference finds another language's page. */
interface Shelf {
  locale: Locale
  library: Library
  reader: Reader
  routes: Route[]
}

/** Astro also takes front matter that follows blank lines. */
const preprocess = (text: string, file: string) => ({text: text.replace(/^\s+(?=---)/, ''), mdx: isMdx(file)})

export class StarlightBooks implements Numbering {
  #shelves: Shelf[] = []
  #shelfByFile = new Map<string, Shelf>()
  #list: ReturnType<typeof createLister> = async () => []
  #warnings: Warnings | undefined

  constructor(
    readonly options: AstroOptions,
    readonly starlight: StarlightConfig,
    readonly locales: Locale[],
    public config: Config
  ) {}

  async open(config: Config, logger: Logger): Promise<void> {
    this.config = config
    this.#warnings = new Warnings(logger)
    this.#list = createLister(docsFolder(config))
    const remarkPlugins = [...punctuationPlugins(config), ...contentPlugins(this.options, config)]
    const dialect = {
      remarkPlugins,
      preprocess,
      host: {ownsHeadings: true},
      cacheKey: digest(['starlight', remarkPlugins])
    }
    this.#shelves = this.locales.map((locale) => {
      const language = this.options.locale ?? [locale.lang].find(optionRules.locale.accepts)
      const reader = createReader({...presetOptions(this.options), locale: language}, dialect)
      return {locale, reader, library: new Library(cacheFolder(config, 'books', locale.folder || 'root')), routes: []}
    })
    await this.update()
  }

  async update(): Promise<string[]> {
    const docs = await this.#list()
    const shelfByFile = new Map<string, Shelf>()
    const changed: string[] = []
    for (const shelf of this.#shelves) {
      shelf.routes = routesOf(shelf.locale, this.locales, docs)
      for (const {file, isFallback} of shelf.routes) if (!isFallback) shelfByFile.set(file, shelf)
      changed.push(...(await this.#bind(shelf)).filter((file) => shelfByFile.get(file) === shelf))
    }
    this.#shelfByFile = shelfByFile
    this.#warnings?.ofToml(docs)
    for (const shelf of this.#shelves) this.#warnings?.ofMisnumberedFallbacks(this.#misnumbered(shelf), shelf.locale)
    return changed
  }

  optionsFor(file: string): AstroOptions {
    const whole = path.resolve(file)
    const shelf = this.#shelfByFile.get(whole)
    if (shelf) return shelf.library.optionsFor(whole)
    // A partial or a page outside the docs can refer to a book, and Astro's own rule gives its language.
    const locale = localeOf(withSlashes(path.relative(docsFolder(this.config), whole)), this.locales)
    const own = this.#shelves.find((each) => each.locale === locale)?.library.optionsFor(whole)
    return {...own, locale: undefined}
  }

  digest(): string {
    return digest(this.#shelves.map(({library}) => library.digest))
  }

  check(pathnames: string[]): void {
    const routes = this.#shelves.flatMap((shelf) => shelf.routes)
    if (this.starlight.prerender !== false) this.#warnings?.ofMovedPages(routes, pathnames)
  }

  #bind({locale, library, reader, routes}: Shelf): Promise<string[]> {
    // A draft takes no numbers in the dev server either, so that it shows those of the built site.
    const published = routes.filter(({draft}) => !draft)
    const collator = new Intl.Collator(localeOf('', this.locales).lang ?? 'en')
    const listed = new Set(inSidebarOrder(this.starlight.sidebar, published, locale, collator))
    const toSource = ({file, id, draft}: Route): Source => ({file, url: urlOf(id, this.config), hidden: draft})
    const book = {reader, sources: [...listed].map(toSource)}
    const others = routes.filter((route) => !listed.has(route)).map(toSource)
    return library.update([book, {reader, sources: others, loose: true, neighbours: [book]}])
  }

  /** The untranslated pages whose numbers in this locale are not those that they are rendered with. */
  #misnumbered({library, routes}: Shelf): Route[] {
    const numbersIn = (each: Library | undefined, file: string): string =>
      String(each?.entryOf(file).page?.targets.map(({number}) => number))
    return routes.filter(
      ({file, isFallback}) =>
        isFallback && numbersIn(library, file) !== numbersIn(this.#shelfByFile.get(file)?.library, file)
    )
  }
}
