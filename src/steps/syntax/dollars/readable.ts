import type {MathOptions} from '../../../core/options/types.js'
import {Engine} from '../../../engines/math/engine.js'
import {asRaw} from '../../../engines/math/formats.js'
import type {Delimiters, Rules} from './rules.js'

const definition = /\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|[gex]?def|let)\*?[ {]*(\\[A-Za-z]+)/g
/** What later steps take out of a formula, or load an extension for. */
const ownCommand = /^\\(?:label|(?:eq|auto|[cC])?ref|ce|pu)$/

/** Returns a test of whether KaTeX can read inline TeX. The macros that `page` defines count as known. */
function typesetTest(options: MathOptions, page: string): (tex: string) => boolean {
  let engine: Engine | undefined
  let defined: Set<string | undefined> | undefined
  const known = (command: string): string => (ownCommand.test(command) || defined?.has(command) ? ' x' : command)
  return (typed) => {
    engine ??= new Engine(options)
    defined ??= new Set(Array.from(page.matchAll(definition), (match) => match[1]))
    const tex = typed.replace(/\\(?:[A-Za-z]+|.)/g, known).replace(/(?<=\d)%/g, '\\%')
    return engine.typeset({tex, display: false, copy: true}, asRaw).problem === undefined
  }
}

/** How math is read on the page with this source. */
export function rulesFor(options: MathOptions & Delimiters, page: string): Rules {
  const {singleDollar, dollars, brackets} = options
  return {singleDollar, dollars, brackets, canTypeset: typesetTest(options, page)}
}
