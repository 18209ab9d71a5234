import type {Locale} from '../../core/locales/locale.js'
import type {Request, RequestItem} from '../../core/model/request.js'
import type {FormulaPhrase, Words} from '../../core/model/site-index.js'
import type {Phrase, Target} from '../../core/model/targets.js'
import {asTyped} from '../../core/tree/to-text.js'
import type {Catalogue} from './catalogue.js'
import {textOfPieces, withNumbers} from './formula-references.js'
import {type Cited, type Piece, Wording} from './wording.js'

export interface Failure {
  request: Request
  item: RequestItem
  /** More than one, or none. */
  candidates: Target[]
}

export type Resolution = {pieces: Piece[]; target: Target; failures?: never} | {failures: Failure[]}

/** Joins neighbouring strings, and makes each run of white space one space. */
function tidy(words: Words): Words {
  const joined: Words = []
  for (const word of words) {
    const last = joined.at(-1)
    if (typeof last === 'string' && typeof word === 'string') joined[joined.length - 1] = last + word
    else joined.push(word)
  }
  return joined
    .map((word, index) => {
      if (typeof word !== 'string') return word
      const spaced = word.replace(/[ \t\r\n]+/g, ' ')
      const start = index === 0 ? spaced.trimStart() : spaced
      return index === joined.length - 1 ? start.trimEnd() : start
    })
    .filter(Boolean)
}

/** A caption with its references as they were typed. */
export const unresolved = (phrases: Phrase[]): Words =>
  tidy(
    phrases.flatMap((phrase) => {
      if (typeof phrase === 'string' || 'math' in phrase) return phrase
      return ('mention' in phrase && phrase.mention.words) || asTyped([phrase])
    })
  )

/** Turns references into words. */
export class Resolver {
  readonly wording: Wording
  /** For references inside captions. It goes no deeper, since captions may refer to each other. */
  readonly #shallow: Wording
  readonly #captions = new Map<Target, Words>()

  constructor(
    readonly catalogue: Catalogue,
    locale: Locale
  ) {
    this.wording = new Wording(catalogue.options, locale, (target) => this.captionOf(target))
    this.#shallow = new Wording(catalogue.options, locale, (target) => unresolved(target.caption))
  }

  resolve(request: Request, wording = this.wording): Resolution {
    const {items, url, typed} = request
    const cited: Cited[] = []
    const failures: Failure[] = []
    let rest = ''
    for (const item of items) {
      const byId = url?.startsWith('#') ? this.catalogue.byId(url.slice(1)) : undefined
      const match = this.catalogue.find(item)
      const isWhole = match.rest === '' || typed.endsWith(match.rest)
      const candidates = match.targets.length > 0 && isWhole ? match.targets : byId ? [byId] : []
      const [target, other] = candidates
      if (target && !other) cited.push({target, word: item.word, suffix: item.suffix})
      else failures.push({request, item, candidates})
      rest = match.rest
    }
    const target = cited[0]?.target
    return target && failures.length === 0
      ? {target, pieces: [...wording.reference(cited, request), ...(rest ? [rest] : [])]}
      : {failures}
  }

  /** What `%s` stands for in a link's text. */
  numberOf(target: Target, wording = this.wording): string {
    return target.number ?? asTyped(wording.captionOf(target))
  }

  /** A formula with numbers in the place of its references. */
  formula(phrase: FormulaPhrase, wording = this.wording): FormulaPhrase {
    const math = withNumbers(phrase.math, (request) => {
      const found = this.resolve(request, wording)
      return found.failures ? undefined : textOfPieces(found.pieces)
    })
    return {...phrase, math}
  }

  /** Phrases with their references resolved. */
  words(phrases: Phrase[], wording = this.wording): Words {
    const words = phrases.flatMap((phrase): Words => {
      if (typeof phrase === 'string') return [phrase]
      if ('math' in phrase) return [this.formula(phrase, wording)]
      if ('mention' in phrase) return phrase.mention.words ?? [phrase.mention.typed]
      const found = this.resolve(phrase.request, wording)
      if (found.failures) return [asTyped([phrase])]
      if (phrase.text.length === 0)
        return found.pieces.flatMap((piece) => (typeof piece === 'string' ? piece : piece.words))
      const number = this.numberOf(found.target, wording)
      return unresolved(phrase.text).map((word) =>
        typeof word === 'string' ? word.replaceAll('%s', () => number) : word
      )
    })
    return tidy(words)
  }

  captionOf(target: Target): Words {
    const words = this.#captions.get(target) ?? this.words(target.caption, this.#shallow)
    this.#captions.set(target, words)
    return words
  }
}
