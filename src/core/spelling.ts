// Keyboards and editors put in other spaces, other colons and invisible marks. Our syntax is matched against a plain
// spelling of the text, so that no rule needs to know of them. What stays on the page is always the text as typed.

const spaces = String.raw`\t\u00a0\u2000-\u200a\u202f\u205f\u3000`
const marks = String.raw`[\u061c\u200b\u200c\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\u200d`
export const wideColon = '\uff1a'

/** For a quick filter, which looks at text before it is respelled: any run of invisible marks. */
export const anyMarks = `(?:${marks})*`

const unusual = new RegExp(`(?<space>[${spaces}])|${wideColon}|(?:${marks})+`, 'g')
const letter = /[\p{L}\p{M}\p{N}]/u

export interface Respelled {
  text: string
  /** Where the character at this index of `text` is in the text as typed. */
  startOf(index: number): number
  /** Where the characters before this index of `text` end in the text as typed. */
  endOf(index: number): number
}

const same = (index: number): number => index

/**
 * Text with plain spaces and colons, and without invisible marks. A mark between two letters stays, since it parts or
 * joins words. A full-width colon has its space built in, so a marker passes `': '` for it.
 */
export function respell(typed: string, colon: ':' | ': ' = ':'): Respelled {
  if (typed.search(unusual) === -1) return {text: typed, startOf: same, endOf: same}
  const origins: number[] = []
  let cursor = 0
  const copyTo = (end: number): void => {
    while (cursor < end) origins.push(cursor++)
  }
  const text = typed.replace(unusual, (found: string, space: string | undefined, index: number) => {
    const inWord = letter.test(typed.charAt(index - 1)) && letter.test(typed.charAt(index + found.length))
    const plain = space ? ' ' : found === wideColon ? colon : inWord ? found : ''
    copyTo(index)
    for (let step = 0; step < plain.length; step++) origins.push(index + Math.min(step, found.length - 1))
    cursor += found.length
    return plain
  })
  copyTo(typed.length)
  return {text, startOf: (index) => origins[index] ?? typed.length, endOf: (index) => (origins[index - 1] ?? -1) + 1}
}

/** No marker is longer, so a long paragraph is not respelled for one. */
const longestOpening = 300

/** A marker that text opens with, and where it ends in the text as typed. */
export function matchOpening(marker: RegExp, typed: string): {match: RegExpExecArray; end: number} | undefined {
  const {text, endOf} = respell(typed.slice(0, longestOpening), ': ')
  const match = marker.exec(text)
  return match ? {match, end: endOf(match[0].length)} : undefined
}

const unseen = new RegExp(String.raw`\s|${marks}`)

/** Where text ends, without the white space and invisible marks after it. */
export function visibleEnd(typed: string): number {
  let end = typed.length
  while (end > 0 && unseen.test(typed.charAt(end - 1))) end--
  return end
}
