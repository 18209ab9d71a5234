// Finds the "p. 33" in what follows a key, by pandoc's rules: https://pandoc.org/MANUAL.html#citation-syntax
import {alternatives} from '../../../core/options/prefixes.js'
import type {CiteItem, Engine} from '../citeproc.js'

/** Each label, and the English words for it, which hold in any language. */
const english = {
  book: 'book books bk. bks.',
  chapter: 'chapter chapters chap. chaps. ch.',
  column: 'column columns col. cols.',
  figure: 'figure figures fig. figs.',
  folio: 'folio folios fol. fols.',
  issue: 'number numbers no. nos.',
  line: 'line lines l. ll.',
  note: 'note notes n. nn.',
  opus: 'opus opera op. opp.',
  page: 'page pages p. pp.',
  paragraph: 'paragraph paragraphs para. paras. ¶ ¶¶',
  part: 'part parts pt. pts.',
  section: 'section sections sec. secs. § §§',
  'sub-verbo': 's.v. s.vv.',
  verse: 'verse verses v. vv.',
  volume: 'volume volumes vol. vols.'
}

const word = (part: string): string => String.raw`(?:${part})(?![\p{L}\p{N}])`
const withDigit = String.raw`(?:\p{L}{1,8}\.?)??\d[\p{L}\p{N}]*(?:[.:][\p{L}\p{N}]+|\([\p{L}\p{N}]+\))*(?:(?<=\df?f)\.)?`
const range = (part: string): string => `${word(part)}(?:(?:\\s*[-–—&,]+\\s*)${word(part)})*`

export type Located = Pick<CiteItem, 'label' | 'locator' | 'suffix'>

export function createLocatorReader(engine: Engine): (suffix: string) => Located {
  const labels = new Map(
    Object.entries(english).flatMap(([label, words]) => words.split(' ').map((each) => [each, label]))
  )
  for (const label of Object.keys(english)) {
    for (const form of ['long', 'short', 'symbol']) {
      for (const term of [0, 1].map((plural) => engine.getTerm(label, form, plural)?.toLowerCase()))
        if (term && !labels.has(term)) labels.set(term, label)
    }
  }
  const label = String.raw`(?<label>${alternatives(labels.keys())})(?!(?<=\p{L})\p{L})\s*`
  const forms = [
    String.raw`\{\s*(?:${label})?(?<locator>[^{}]*)\}`,
    `${label}(?<locator>${range(`${withDigit}|[ivxlcdm]+`)})`,
    `(?<locator>${range(withDigit)})`
  ].map((form) => new RegExp(String.raw`^\s*(?:,\s*)?${form}`, 'iu'))

  return (suffix) => {
    const match = forms.map((form) => form.exec(suffix)).find(Boolean)
    if (!match) return {suffix}
    const {label: written, locator = ''} = match.groups ?? {}
    const rest = suffix.slice(match[0].length)
    if (!locator.trim()) return {suffix: rest}
    // pandoc gives a locator in braces no label unless it has a digit, and a blank label is none to citeproc.
    if (!written && !/\d/.test(locator)) return {label: 'unlabelled', locator, suffix: rest}
    return {
      label: labels.get(written?.toLowerCase() ?? '') ?? 'page',
      locator: locator.trim().replace(/-{2,}/g, '-'),
      suffix: rest
    }
  }
}
