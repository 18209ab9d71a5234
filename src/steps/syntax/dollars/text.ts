import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Construct, Event, State, TokenizeContext} from 'micromark-util-types'
import {mathPage} from './lines.js'
import {readerOf} from './rules.js'
import type {Reader} from './scan.js'
import {backslash, consumeAs, virtualSpace} from './tokens.js'

/** A paragraph, cell or heading from its first dollar on, without the markers of the quotes and lists around it. */
interface Run {
  read: Reader
  /** By line: how much greater an offset in the file is than its index in the run's text. */
  shifts: Map<number, number>
}

const runs = new WeakMap<TokenizeContext, Run>()
const whitespace: Record<number, string> = {[-5]: '\r', [-4]: '\n', [-3]: '\r\n', [-2]: '\t', [virtualSpace]: ''}
const spell = (code: Code): string =>
  code === null ? '' : code < 0 ? (whitespace[code] ?? '') : String.fromCharCode(code)

/** Reads ahead once for all the dollars of a run. */
const readRun: Construct = {
  partial: true,
  tokenize(effects, ok) {
    const shifts: Run['shifts'] = new Map()
    let text = ''
    const lineStart: State = (code) => {
      const {line, offset} = this.now()
      shifts.set(line, offset - text.length)
      return inside(code)
    }
    const inside: State = (code) => {
      if (code === null) {
        effects.exit('dollarData')
        runs.set(this, {read: readerOf(text, mathPage(this).rules), shifts})
        return ok(code)
      }
      text += spell(code)
      effects.consume(code)
      return markdownLineEnding(code) ? lineStart : inside
    }
    effects.enter('dollarData')
    return lineStart
  }
}

const tokenTypes = {inline: 'dollarInline', display: 'dollarDisplay', unclosed: 'dollarUnclosed'} as const

/**
 * Joins the pieces of text before the last token. micromark would do so at the end, by splicing the whole list once for
 * each run of pieces, so its time grows with the square of a paragraph's dollars.
 */
function joinTextBefore(events: Event[]): Event[] {
  const token = events.at(-1)?.[1]
  const end = events.findLastIndex(([kind, each]) => kind === 'enter' && each === token)
  let start = end
  while (events[start - 1]?.[1].type === 'data') start -= 2
  const [first, last] = [events[start]?.[1], events[end - 1]?.[1]]
  if (first && last && end - start > 2) {
    first.end = last.end
    events.splice(start + 2, end - start - 2)
  }
  return events
}

/** A formula among other inline content. */
export const mathText: Construct = {
  name: 'dollarText',
  resolveTo: joinTextBefore,
  tokenize(effects, ok, nok) {
    const start: State = (code) => {
      const run = runs.get(this)
      if (!run) return effects.check(readRun, start)(code)
      const index = (): number => {
        const {line, offset} = this.now()
        return offset - (run.shifts.get(line) ?? 0)
      }
      const from = index()
      const {kind, end} = run.read(from, spell(this.previous))
      if (kind !== 'prose') return consumeAs(tokenTypes[kind], effects, () => index() >= end, ok, nok)(code)
      if (code === backslash) return nok(code)
      // Taken as text here, so that the later dollars of `$$$` open nothing.
      const prose: State = (next) => {
        if (index() < end) {
          effects.consume(next)
          return prose
        }
        effects.exit('figuraPlain')
        return ok(next)
      }
      effects.enter('figuraPlain')
      return prose(code)
    }
    return start
  }
}
