// BibTeX holds titles in title case and CSL in sentence case, from which a style makes what it wants.
// https://pandoc.org/MANUAL.html#capitalization-in-titles
import {joinRuns, type Run} from './tex.js'

/** An initial, as in "E. coli", is a chunk with its full stop, which then ends no sentence. */
const chunk =
  /\p{Lu}\.(?= \p{Ll}|\p{Lu}\.)|(?<=\p{Lu}\.)\p{Lu}\.|[\p{L}\p{M}\p{N}]+|[\uE000-\uE002][^\uE003]*\uE003|[\s\S]/gu
const isWord = (text: string): boolean => /^[\p{L}\p{N}\uE000-\uE002]/u.test(text)

function toSentenceCase(runs: Run[]): Run[] {
  let place: 'start' | 'stop' | 'between' | 'word' = 'start'
  return runs.map(({text, kind}) => {
    if (kind === 'tag') return {text, kind}
    const recase = (piece: string): string => {
      const before = place
      if (isWord(piece)) place = 'word'
      else if (/[.?!:]/.test(piece)) place = 'stop'
      else if (/\s/.test(piece)) place = before === 'stop' || before === 'start' ? 'start' : 'between'
      else if (before !== 'start') place = 'between'
      if (kind || before === 'word') return piece
      if (before === 'start') return /^\p{Ll}+$/u.test(piece) ? piece.charAt(0).toUpperCase() + piece.slice(1) : piece
      return /^\p{Lu}[^\p{Lu}.]*$/u.test(piece) ? piece.toLowerCase() : piece
    }
    return {text: text.replace(chunk, recase), kind}
  })
}

const [open, close] = ['\uE005', '\uE006']

/** A title whose braced parts keep their case in any style. */
export function toTitle(runs: Run[], isEnglish: boolean): string {
  const marked = (isEnglish ? toSentenceCase(runs) : runs).map((run) =>
    run.kind === 'braced' ? {text: open + run.text + close} : run
  )
  // citeproc starts a new word at each tag, so a tag takes in the whole of `{B}ayesian`.
  return joinRuns(marked)
    .replaceAll(close + open, '')
    .replace(/(?:[\p{L}\p{M}\p{N}]|\uE005[^\uE006]*\uE006)+/gu, (word) =>
      word.includes(open) ? `<span class="nocase">${word.replace(/[\uE005\uE006]/g, '')}</span>` : word
    )
}
