// The forms of a reference, as found in a string.

import type {Request, RequestItem} from '../../../core/model/request.js'
import {alternatives, type Prefixes, tagCharacter, tagEnd, unspacedLetter} from '../../../core/options/prefixes.js'

export interface Found {
  start: number
  request: Request
}

/** Neither inside a word, nor inside a path or an address. */
const atWordStart = new RegExp(String.raw`(?<!(?!${unspacedLetter})[\p{L}\p{M}\p{N}][.:-]?|[_/\\=&@#])`, 'uy')

export class Scanner {
  readonly #prefixes: Prefixes
  readonly #any: RegExp
  readonly #item: RegExp

  constructor(prefixes: Prefixes) {
    this.#prefixes = prefixes
    const [bare, marked] = [prefixes.bare, prefixes.marked].map((each) => alternatives(each.keys()))
    // Without spaces, the next reference may touch this one's tag.
    const noNext = `(?!(?<=${unspacedLetter})${bare})`
    const tag = `(?:${noNext}${tagCharacter})*${noNext}${tagEnd}`
    this.#any = new RegExp(
      String.raw`(?<url>:\/\/\S+)|\[[^[\]@]{0,100}@[^[\]]{1,2000}\]|@${marked}${tag}|${bare}${tag}`,
      'gu'
    )
    this.#item = new RegExp(
      String.raw`^\s*(?:(?<word>[^@]*[^@\s])(?:\s+|(?<=${unspacedLetter})))??(?<bare>-?)@(?<name>${marked}${tag})\s*$`,
      'u'
    )
  }

  #list(typed: string): RequestItem[] | undefined {
    const items: RequestItem[] = []
    for (const part of typed.slice(1, -1).split(';')) {
      const {word, bare, name = ''} = this.#item.exec(part)?.groups ?? {}
      const named = this.#prefixes.split(name)
      if (!named || (word && bare)) return undefined
      items.push({...named, word: bare ? '' : word})
    }
    return items
  }

  scan(text: string, isEscaped: (index: number) => boolean): Found[] {
    const any = this.#any
    const found: Found[] = []
    let end = -2
    any.lastIndex = 0
    for (let match = any.exec(text); match; match = any.exec(text)) {
      if (match.groups?.url) continue
      const {0: typed, index: start} = match
      const isList = typed.startsWith('[') && typed.endsWith(']')
      const named = isList ? undefined : this.#prefixes.split(typed.replace(/^@/, ''))
      atWordStart.lastIndex = start
      // `fig:a/fig:b` is two references rather than a path.
      const stands = isList || atWordStart.test(text) || (start === end + 1 && /[-/]/.test(text.charAt(end)))
      const items = isList ? this.#list(typed) : named && [named]
      if (items && stands && ![...typed.matchAll(/[[@:]/g)].some((mark) => isEscaped(start + mark.index))) {
        found.push({start, request: {typed, items}})
        end = any.lastIndex
      } else if (isList) any.lastIndex = start + 1
    }
    return found
  }
}
