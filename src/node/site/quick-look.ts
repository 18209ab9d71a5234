// Most pages take nothing from any other, and a look at their source shows that without a parse.
import {decodeString} from 'micromark-util-decode-string'
import {alternatives} from '../../core/options/prefixes.js'
import type {Settings} from '../../core/options/settings.js'
import {mayCite} from '../citations/indexed.js'

/** The parser would make something else of these: an escape, a character reference, a mark that does not show. */
const asRead = (text: string): string =>
  text.replace(/\\(?=[!-/:-?[-`{-~])|\p{Cf}|&(?:#\d+|#x[\da-f]+|[a-z]+);/giu, (match) =>
    match.startsWith('&') ? decodeString(match).replace(/\p{Cf}/u, '') : ''
  )

/** Gives a generous test of whether some source holds a reference, a list or a citation. It may say yes for text, but never no for one. */
export function mayReferIn({prefixes, options: {math}}: Settings, cites: boolean): (text: string) => boolean {
  const colons = (names: Iterable<string>): string => alternatives(names).replace(/(?<!\(\?):/g, '(?:[:：]|%3A)')
  const references = `(?<![a-z\\d])${colons(prefixes.bare.keys())}\\S|[@#]${colons(prefixes.marked.keys())}`
  const pattern = new RegExp(`${references}|\\\\(?:[a-z]*ref|@ref|listof)|[:：]\\s*list-of-`, 'i')
  // A site's macro may stand for a reference.
  if (math && Object.values(math.macros ?? {}).some((body) => pattern.test(body))) return () => true
  return (text) => pattern.test(text) || pattern.test(asRead(text)) || (cites && mayCite(text))
}
