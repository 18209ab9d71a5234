// remark-directive takes a tab or a direction mark after its colons for the start of a name.
import {markdownSpace} from 'micromark-util-character'
import type {Code, Construct, Extension, State} from 'micromark-util-types'
import {anyMarks, visibleEnd} from '../../core/spelling.js'
import {colonCode} from './colon.js'
import {onlyFor} from './pruning.js'

const isBlank = (code: Code): boolean =>
  markdownSpace(code) || (code !== null && code > 0 && visibleEnd(String.fromCharCode(code)) === 0)

const colonsBeforeBlank: Construct = {
  name: 'figuraColonsBeforeBlank',
  previous: (code) => code !== colonCode,
  tokenize(effects, ok, nok) {
    const inside: State = (code) => {
      if (code === colonCode) {
        effects.consume(code)
        return inside
      }
      effects.exit('figuraPlain')
      return isBlank(code) ? ok(code) : nok(code)
    }
    return (code) => {
      effects.enter('figuraPlain')
      return inside(code)
    }
  }
}

/** Keeps such a colon as text, as in `:⇥Caption`. */
export const colonBeforeBlank: Extension = onlyFor(new RegExp(`:(?:\\t|${anyMarks}(?<!:))`), {
  text: {[colonCode]: colonsBeforeBlank}
})

/** The syntax of directives, with blocks that step aside for such a fence. Any other is returned as it is. */
export function withOurFences(extension: Extension): Extension {
  const constructs = extension.flow?.[colonCode]
  if (!constructs || !extension.text?.[colonCode]) return extension
  const guarded = [constructs].flat().map(
    (construct): Construct => ({
      ...construct,
      tokenize(effects, ok, nok) {
        return effects.check(
          {...colonsBeforeBlank, partial: true},
          nok,
          construct.tokenize.call(this, effects, ok, nok)
        )
      }
    })
  )
  return {...extension, flow: {...extension.flow, [colonCode]: guarded}}
}
