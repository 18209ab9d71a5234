// What the site index and the adapters need of citations, for a page that is not being compiled.
import type {IndexedPage, SiteIndex, Words} from '../../core/model/site-index.js'
import type {Phrase} from '../../core/model/targets.js'
import {bookOf, stampOf, withAbsolutePaths, worksOf, worksOfBook} from './book.js'
import {formatCitation, formatterFor} from './format/index.js'
import {Positions} from './format/positions.js'
import type {Citation} from './model.js'
import {toWords} from './render/rich.js'

function wordsOf(citation: Citation, site: SiteIndex, page: IndexedPage): Words | undefined {
  if (!page.citations) return undefined
  const [book, own] = [bookOf(site, page), withAbsolutePaths(page.citations)]
  try {
    const formatter = formatterFor(book?.sources ?? own, book?.listing.path)
    formatter.setWorks(book ? worksOfBook(book) : worksOf([own], own))
    return toWords(formatCitation(citation, formatter, {positions: new Positions(), note: 1, barsNote: false}).text)
  } catch {
    // The page reports it when it is compiled.
    return undefined
  }
}

const isMention = (phrase: Phrase): phrase is Extract<Phrase, {mention: unknown}> =>
  typeof phrase === 'object' && 'mention' in phrase

/** A caption or a description of `page`, with its citations as they read there. */
export function withCitations(phrases: Phrase[], site: SiteIndex, page: IndexedPage): Phrase[] {
  return phrases.map((phrase) => {
    if (!isMention(phrase) || !phrase.mention.request) return phrase
    return {mention: {...phrase.mention, words: wordsOf(phrase.mention.request as Citation, site, page)}}
  })
}

/** All that a page's citations take from the rest of its book. */
export function citationInputs(site: SiteIndex, page: IndexedPage): unknown {
  const book = page.citations && bookOf(site, page)
  return book && [book.digest, stampOf(book)]
}

/** A generous test of a page's source: it may say yes for a page that cites nothing, but never no for one that does. */
export const mayCite = (source: string): boolean =>
  /(?<![A-Za-z\d'"])@(?![\w-]+\/[\w./-]+['"])|['"]@(?![\w-]+\/)|\\[A-Za-z]*[Cc]ite|::bibliography|^nocite\b/m.test(
    source
  )
