// Which single dollars make a formula: pandoc's rules, and more for prices, variables and code typed as prose.
import {afterCode, closingTag, search} from './scan.js'

/** Two dollars, with no other between them but in `\text{…}`. */
export interface Pair {
  open: number
  close: number
  tex: string
  /** The character before the first dollar. */
  before: string
  /** The two characters after the second. */
  after: string
  /** Whether white space follows the first dollar, and whether it precedes the second. */
  padded: [boolean, boolean]
}

const space = /[ \t\r\n]/
const markOrTextGroup = /\\(?:text(?:rm|sf|tt|bf|md|it|up|normal)?|[fhm]box) ?\{|\\[^\r\n]|`+|\$/g
const braceOrEscape = /\\.|[{}]/g

/** How far into a formula `\text{…}` may hold dollars. It keeps the time for a run of them linear. */
const textReach = 1000

/** The end of the group whose content starts at `from`, or `from` if it is not closed before `limit`. */
function afterGroup(text: string, from: number, limit: number): number {
  let depth = 1
  for (const {0: mark, index} of text.slice(from, limit).matchAll(braceOrEscape)) {
    if (mark === '{') depth++
    else if (mark === '}' && --depth === 0) return from + index + 1
  }
  return from
}

/** The dollar at `open` with the next unescaped one, unless that stands in a code span or in another element. */
export function pairAt(text: string, open: number, before: string): Pair | undefined {
  let codeEnd = 0
  let escapeEnd = 0
  for (let index = open + 1; ; ) {
    const found = search(markOrTextGroup, text, index)
    if (!found) return undefined
    const {0: mark, index: close} = found
    index = close + mark.length
    if (mark === '$') {
      const tex = text.slice(open + 1, close)
      if (close < codeEnd || closingTag.test(tex)) return undefined
      const endsInSpace = close !== escapeEnd && space.test(text.charAt(close - 1))
      const after = text.slice(index, index + 2)
      return {open, close, tex, before, after, padded: [space.test(tex.charAt(0)), endsInSpace]}
    }
    if (mark[0] === '`') codeEnd = close < codeEnd ? codeEnd : afterCode(text, close, mark.length)
    else if (mark.length === 2) escapeEnd = index
    else index = afterGroup(text, index, open + textReach)
  }
}

const latin = /^\p{sc=Latin}/u
const latinOrDigit = /[\p{sc=Latin}\d]/u
const variable = /^[\p{sc=Latin}{]/u
const fullWidthPunctuation = /^(?=\p{P})[\u3001-\u303f\uff01-\uff65]/u
const cjkAtEnd = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff01-\uff65]$/u

/** The last two code units, so that a test of a formula's end does not search all of it. */
const endOf = (tex: string): string => tex.slice(-2)

/** Each way in which two dollars are no formula, in spite of having no space just inside. */
const proseRules: ((pair: Pair) => boolean)[] = [
  // 5$/month, US$, CA$
  ({before, tex}) => /^[/,.;:)]/.test(tex) && latinOrDigit.test(before),
  // 8$，另收2$
  ({before, tex}) => /[\d０-９]/.test(before) && fullWidthPunctuation.test(tex),
  // $5-$10, but not 4$\times$4
  ({tex, after}) => /^\d/.test(after) && tex[0] !== '\\',
  // $HOME/$USER, ($a,$b), 先看$PATH再看$HOME, but not the thin space of $5\,$km
  ({tex, after}) => variable.test(after) && (/[/:]$|(?<!\\),$/.test(endOf(tex)) || cjkAtEnd.test(endOf(tex))),
  // '$ref' and '$id'
  ({before, tex, after}) => variable.test(after) && /['"‘“„«‹]/.test(before) && tex.endsWith(before),
  // log$depth and log$speed
  ({before, tex, after}) =>
    latin.test(after) &&
    latin.test(tex) &&
    (latin.test(before) || (/\d/.test(before) && !/[\\^=+]/.test(tex))) &&
    latinOrDigit.test(tex.slice(-1)) &&
    space.test(tex) &&
    /\p{sc=Latin}\d*$/u.test(tex.slice(-8)),
  // $(a).add($(b)), $boat->$name, but not the full stop after $[0,1[$
  ({tex, after}) => /^(?:[({]|\.?\p{sc=Latin})/u.test(after) && /(?<!\\)[([._]$|->$/.test(endOf(tex))
]

export const isProse = (pair: Pair): boolean => proseRules.some((rule) => rule(pair))

export const isPadded = ({padded}: Pair): boolean => padded[0] || padded[1]

/** A formula by its dollars alone, whatever it holds. */
export const isTight = (pair: Pair): boolean => !isPadded(pair) && !isProse(pair)
