// Display math as remark-math reads it, which is as a code fence is read:
// https://github.com/micromark/micromark-extension-math#syntax
// That package is not used, because there a tag after the closing fence keeps the formula open to the end of the page.
import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Construct, Effects, State, TokenType} from 'micromark-util-types'
import {marginAt} from './extent.js'
import {restOfLine} from './lines.js'
import {textAfterBlock} from './paragraph.js'
import {dollarSign} from './tokens.js'

const openingFence = /^(\${2,})[^$]*$/
const closingFence = /^(\$+)[ \t]*((?:#[\p{L}\p{N}_][^\s$]*|\{#[^{}$]+\})[ \t]*)?$/u

const endsLine = (code: Code): boolean => code === null || markdownLineEnding(code)
const endsFence = (code: Code): boolean => code !== dollarSign

/** Takes the characters before the first that `ends` accepts, if there are any, as one token. */
function takeUntil(effects: Effects, type: TokenType, ends: (code: Code) => boolean, next: State): State {
  const inside: State = (code) => {
    if (ends(code)) {
      effects.exit(type)
      return next(code)
    }
    effects.consume(code)
    return inside
  }
  return (code) => {
    if (ends(code)) return next(code)
    effects.enter(type)
    return inside(code)
  }
}

/** A line ending, unless the next line lacks the markers of the quotes and lists that we are in. */
const nextOwnLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
  }
}

const closing = (size: number): Construct => ({
  partial: true,
  tokenize(effects, ok, nok) {
    const fence: State = (code) => {
      const [, dollars = '', tag] = (code === dollarSign && closingFence.exec(restOfLine(this))) || []
      return dollars.length < size ? nok(code) : takeUntil(effects, 'dollarFence', tag ? endsFence : endsLine, ok)(code)
    }
    const hasIndentedCode = !this.parser.constructs.disable.null?.includes('codeIndented')
    return factorySpace(effects, fence, 'linePrefix', hasIndentedCode ? 4 : undefined)
  }
})

export const fencedBlock: Construct = {
  name: 'dollarFenced',
  concrete: true,
  tokenize(effects, ok, nok) {
    const size = openingFence.exec(restOfLine(this))?.[1]?.length
    if (!size) return nok
    if (this.interrupt) return ok
    const prefix = this.events.at(-1)?.[1]
    const indent = prefix?.type === 'linePrefix' ? this.sliceSerialize(prefix, true).length : 0
    const [margin, closingLine] = [marginAt(this), closing(size)]
    const end: State = (code) => {
      effects.exit('dollarFenced')
      return textAfterBlock(effects, margin, ok)(code)
    }
    const lineEnd: State = (code) => (code === null ? end(code) : effects.attempt(nextOwnLine, lineStart, end)(code))
    const tex = takeUntil(effects, 'dollarData', endsLine, lineEnd)
    const lineStart: State = (code) =>
      effects.attempt(closingLine, end, indent ? factorySpace(effects, tex, 'linePrefix', indent + 1) : tex)(code)
    const meta = factorySpace(effects, takeUntil(effects, 'dollarMeta', endsLine, lineEnd), 'whitespace')
    effects.enter('dollarFenced')
    return takeUntil(effects, 'dollarFence', endsFence, meta)
  }
}
