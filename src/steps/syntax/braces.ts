import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Construct, ConstructRecord, Extension, State} from 'micromark-util-types'
import {listOpening, longestList, parseAttributeList} from '../../core/attribute-list.js'
import {textBefore} from './lookbehind.js'

export const leftBrace = 123
const rightBrace = 125
const lessThan = 60

/** Tabs and line ends have negative codes. */
const toCharacter = (code: NonNullable<Code>): string => (code < 0 ? ' ' : String.fromCharCode(code))

/** A whole attribute list after an image, so that the markup in its values is not parsed. */
export const imageAttributes: Construct = {
  name: 'figuraImageAttributes',
  previous: (code) => code === 41 || code === 93,
  tokenize(effects, ok, nok) {
    let typed = ''
    const inside: State = (code) => {
      if (code === null || markdownLineEnding(code) || typed.length >= longestList) return nok(code)
      // Outside quotes, another brace shows at once that the list is malformed.
      if (code === leftBrace && typed && !/["']/.test(typed)) return nok(code)
      typed += toCharacter(code)
      effects.consume(code)
      if (code !== rightBrace || !parseAttributeList(typed)) return inside
      effects.exit('figuraAttributes')
      return ok
    }
    return (code) => {
      if (this.events.at(-1)?.[1].type !== 'image') return nok(code)
      effects.enter('figuraAttributes')
      return inside(code)
    }
  }
}

const longestOpening = 32

/** Braces that are ours, well formed or not. */
const opening: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const before = textBefore(this)
    let typed = ''
    const inside: State = (code) => {
      if (code !== null && !markdownLineEnding(code) && typed.length < longestOpening) {
        typed += toCharacter(code)
        effects.consume(code)
        return inside
      }
      effects.exit('data')
      return listOpening.test(typed) || /::list-of-[\w-]+$/.test(before) ? ok(code) : nok(code)
    }
    return (code) => {
      effects.enter('data')
      return inside(code)
    }
  }
}

function guard(record: ConstructRecord | undefined): ConstructRecord {
  const guarded = [record?.[leftBrace] ?? []].flat().map(
    (construct): Construct => ({
      ...construct,
      tokenize(effects, ok, nok) {
        return effects.check(opening, nok, construct.tokenize.call(this, effects, ok, nok))
      }
    })
  )
  return {...record, [leftBrace]: guarded}
}

/** MDX throws on `{#fig:a}`. This returns its syntax with expressions that step aside for ours, and any other as it is. */
export function withOurBraces(extension: Extension): Extension {
  if (!extension.flow?.[leftBrace] || !extension.flow[lessThan]) return extension
  return {...extension, flow: guard(extension.flow), text: guard(extension.text)}
}
