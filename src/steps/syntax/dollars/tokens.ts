import {markdownLineEnding} from 'micromark-util-character'
import type {Effects, State, TokenizeContext, TokenType} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    dollarBlock: 'dollarBlock'
    dollarDisplay: 'dollarDisplay'
    dollarInline: 'dollarInline'
    dollarUnclosed: 'dollarUnclosed'
    dollarFenced: 'dollarFenced'
    dollarFence: 'dollarFence'
    dollarMeta: 'dollarMeta'
    dollarUnclosedBlock: 'dollarUnclosedBlock'
    dollarData: 'dollarData'
  }
}

export const dollarSign = 36
export const backslash = 92

/** Takes everything up to the place where `isDone` holds as one token, with a token for each line in it. */
export function consumeAs(type: TokenType, effects: Effects, isDone: () => boolean, ok: State, nok: State): State {
  const betweenData: State = (code) => {
    if (isDone()) {
      effects.exit(type)
      return ok(code)
    }
    if (code === null) return nok(code)
    if (markdownLineEnding(code)) {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return betweenData
    }
    effects.enter('dollarData')
    effects.consume(code)
    return data
  }
  const data: State = (code) => {
    if (code === null || markdownLineEnding(code) || (code !== virtualSpace && isDone())) {
      effects.exit('dollarData')
      return betweenData(code)
    }
    effects.consume(code)
    return data
  }
  effects.enter(type)
  return betweenData
}

/** A test of whether the tokenizer has reached a place in the page's lines. */
export const hasReached = (context: TokenizeContext, line: number, index: number) => (): boolean => {
  const point = context.now()
  return point.line === line && point.column > index
}

/** What micromark puts after a tab, to fill it out. It has no width in the source. */
export const virtualSpace = -1
