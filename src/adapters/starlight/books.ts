// A book for each locale, in the order of the sidebar.
import path from 'node:path'
import {optionRules} from '../../core/options/check.js'
import type {Source} from '../../node/site/books.js'
import {digest} from '../../node/site/digest.js'
import {Library} from '../../node/site/library.js'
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

/** Each locale has a library of its own, so that no reference finds another language's page. */
interface Shelf {
  locale: Locale
  library: Library
  reader: Reader
  routes: Route[]
}

const named = (routes: Route[]): string =>
  path.relative('', routes[0]?.file ?? '') + (routes.length > 1 ? ` and ${routes.length - 1} more` : '')

export class StarlightBooks implements Numbering {
  #shelves: Shelf[] = []
  #shelfByFile = new Map<string, Shelf>()
  #list: ReturnType<typeof createLister> = async () => []
  #logger: Logger | undefined
  #warned = new Set<string>()

  constructor(
    readonly options: AstroOptions,
    readonly starlight: StarlightConfig,
    readonly locales: Locale[],
    public config: Config
  ) {}

  async open(config: Config, logger: Logger): Promise<void> {
    this.config = config
    this.#logger = logger
    this.#list = createLister(docsFolder(config))
    const remarkPlugins = [...punctuationPlugins(config), ...contentPlugins(this.options, config)]
    const dialect = {remarkPlugins, host: {ownsHeadings: true}, cacheKey: digest(['starlight', remarkPlugins])}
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
    this.#warnOf(
      docs.filter(({isUnplaced}) => isUnplaced),
      'Numbers and links cannot follow `slug`, `draft` or `sidebar` in TOML. Write the front matter in YAML.'
    )
    for (const shelf of this.#shelves) {
      this.#warnOf(
        this.#misnumberedFallbacks(shelf),
        `Untranslated in '${shelf.locale.folder || 'root'}', where Starlight shows it with the original's numbers. They differ from this locale's, whose earlier pages have other figures. Translate it, or bring those pages into line.`
      )
    }
    return changed
  }

  optionsFor(file: string): AstroOptions {
    const whole = path.resolve(file)
    const locale = localeOf(withSlashes(path.relative(docsFolder(this.config), whole)), this.locales)
    const shelf = this.#shelfByFile.get(whole)
    if (shelf) return shelf.library.optionsFor(whole)
    // Outside the docs, Astro's own rule gives the language.
    const own = this.#shelves.find((each) => each.locale === locale)?.library.optionsFor(whole)
    return {...own, locale: undefined}
  }

  digest(): string {
    return digest(this.#shelves.map(({library}) => library.digest))
  }

  /** A site can give the loader a `generateId` of its own, which no plugin can see. */
  check(pathnames: string[]): void {
    if (this.starlight.prerender === false) return
    const built = new Set(pathnames.map((pathname) => pathname.normalize().replace(/\/$/, '')))
    const routes = this.#shelves.flatMap((shelf) => shelf.routes)
    this.#warnOf(
      routes.filter(({id, draft, isFallback}) => !draft && !isFallback && id !== '404' && !built.has(id.normalize())),
      'Not built at the URL that its path gives, so references from other pages miss it. Set `slug` in its front matter.'
    )
  }

  #bind({locale, library, reader, routes}: Shelf): Promise<string[]> {
    const collator = new Intl.Collator(
      this.locales.find(({folder}) => !folder)?.lang ?? this.locales.find(({isDefault}) => isDefault)?.lang ?? 'en'
    )
    // A draft takes no numbers in the dev server either, so that it shows those of the built site.
    const listed = new Set(
      inSidebarOrder(
        this.starlight.sidebar,
        routes.filter(({draft}) => !draft),
        locale,
        collator
      )
    )
    const toSource = ({file, id, draft}: Route): Source => ({file, url: urlOf(id, this.config), hidden: draft})
    const book = {reader, sources: [...listed].map(toSource)}
    const others = routes.filter((route) => !listed.has(route)).map(toSource)
    return library.update([book, {reader, sources: others, loose: true, neighbours: [book]}])
  }

  #misnumberedFallbacks({library, routes}: Shelf): Route[] {
    const numbersIn = (each: Library | undefined, file: string): string =>
      String(each?.entryOf(file).page?.targets.map(({number}) => number))
    return routes.filter(
      ({file, isFallback}) =>
        isFallback && numbersIn(library, file) !== numbersIn(this.#shelfByFile.get(file)?.library, file)
    )
  }

  #warnOf(routes: Route[], problem: string): void {
    const warning = `${named(routes)}: ${problem}`
    if (routes.length === 0 || this.#warned.has(warning)) return
    this.#warned.add(warning)
    this.#logger?.warn(warning)
  }
}
