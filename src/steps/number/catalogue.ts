import type {RequestItem} from '../../core/model/request.js'
import type {IndexedPage, SiteIndex} from '../../core/model/site-index.js'
import type {Target} from '../../core/model/targets.js'
import {unspacedLetter} from '../../core/options/prefixes.js'
import type {ResolvedOptions} from '../../core/options/types.js'

export const keyOf = (kind: string, tag: string): string => `${kind} ${tag.normalize()}`

/** By kind and tag, the first target that has it on each page. */
function indexByTag(targets: Target[]): Map<string, Target[]> {
  const shelves = new Map<string, Target[]>()
  for (const target of targets) {
    for (const key of target.tags.map((tag) => keyOf(target.kind, tag))) {
      const shelf = shelves.get(key) ?? []
      if (shelf.length === 0 || shelf.at(-1)?.page !== target.page) shelf.push(target)
      shelves.set(key, shelf)
    }
  }
  return shelves
}

interface Stock {
  targets: Target[]
  shelves: Map<string, Target[]>
}

const stocks = new WeakMap<SiteIndex, Stock>()

function stockOf(site: SiteIndex): Stock {
  const known = stocks.get(site)
  if (known) return known
  const targets = site.pages.flatMap((page) => page.targets.map((target) => ({...target, page})))
  const stock = {targets, shelves: indexByTag(targets)}
  stocks.set(site, stock)
  return stock
}

export interface Match {
  /** None if the tag is unknown, and several if it is on several other pages. */
  targets: Target[]
  /** Words without spaces that were typed after the tag. */
  rest: string
}

const startsUnspaced = new RegExp(`^${unspacedLetter}`, 'u')
const longestTag = 200

/** Finds targets by kind and tag: on this page first, then across the site. */
export class Catalogue {
  #shelves: Map<string, Target[]> | undefined
  #ids: Map<string | undefined, Target> | undefined

  constructor(
    readonly targets: Target[],
    readonly options: ResolvedOptions,
    /** This page in the site's index. What the index says of it may be older than the page. */
    readonly self?: IndexedPage
  ) {}

  /** The whole site's targets in reading order, or this page's if there is no site. */
  all(): Target[] {
    const {site} = this.options
    if (!site) return this.targets
    const {targets} = stockOf(site)
    const place = this.self ? site.pages.indexOf(this.self) : site.pages.length
    const earlier = new Set(site.pages.slice(0, place))
    const others = targets.filter(({page}) => page !== this.self && !page?.apart)
    const split = others.findLastIndex(({page}) => page && earlier.has(page)) + 1
    return [...others.slice(0, split), ...this.targets, ...others.slice(split)]
  }

  #exactly(kind: string, tag: string): Target[] {
    const {site, kinds} = this.options
    const {idPrefix = '', refPrefix = ''} = kinds[kind] || {}
    const keys = (kind === 'section' ? [`${idPrefix}-${tag}`, refPrefix + tag, tag] : [tag]).map((each) =>
      keyOf(kind, each)
    )
    const elsewhere = (key: string): Target[] =>
      (site ? (stockOf(site).shelves.get(key) ?? []) : []).filter(({page}) => page !== this.self)
    this.#shelves ??= indexByTag(this.targets)
    const own = keys.map((key) => this.#shelves?.get(key)).find(Boolean)
    if (own) return own
    const others = keys.map(elsewhere)
    const inBook = others.map((found) => found.filter(({page}) => !page?.apart))
    return [...inBook, ...others].find((found) => found.length > 0) ?? []
  }

  find({kind, tag}: RequestItem): Match {
    const targets = this.#exactly(kind, tag)
    for (let end = Math.min(tag.length - 1, longestTag); targets.length === 0 && end > 0; end--) {
      const shorter = startsUnspaced.test(tag.slice(end, end + 2)) ? this.#exactly(kind, tag.slice(0, end)) : []
      if (shorter.length > 0) return {targets: shorter, rest: tag.slice(end)}
    }
    return {targets, rest: ''}
  }

  byId(id: string): Target | undefined {
    this.#ids ??= new Map(this.targets.map((target) => [target.id, target]))
    return this.#ids.get(id)
  }
}
