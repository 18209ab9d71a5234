// KaTeX counts only the calls of macros, and thirty calls that each double their argument would fill the memory.
import {type Expander, isDefinition, type MacroFunction, optionalArgument} from './expander.js'
import {limits, pageIsFull} from './limits.js'

/** What the formula at hand has used. KaTeX is synchronous, so there is only ever one. */
const meter = {used: 0, room: 0, watched: undefined as Expander | undefined}

/** Starts on a formula that may use `room` tokens of its page's. */
export function resetMeter(room: number): void {
  Object.assign(meter, {used: 0, room, watched: undefined})
}

export const tokensUsed = (): number => meter.used

function spend(tokens: number): void {
  meter.used += tokens
  if (meter.used > meter.room) throw new Error(pageIsFull)
  if (meter.used > limits.tokens) throw new Error(`Its macros expand to more than ${limits.tokens} tokens`)
}

/**
 * Checks an `alignat`'s number of columns as the parser receives it, since macros can spell both it and the
 * environment's name. KaTeX ends each argument with the token `EOF`.
 */
function watchColumns(expander: Expander): void {
  if (meter.watched === expander) return
  meter.watched = expander
  const expandOnce = expander.expandOnce.bind(expander)
  let reading: 'name' | 'columns' | undefined
  let argument = ''
  expander.expandOnce = (expandableOnly) => {
    const expanded = expandOnce(expandableOnly)
    if (expanded !== false || expandableOnly) return expanded
    const token = expander.future()
    if (!reading) reading = token.text === '\\begin' ? 'name' : undefined
    else if (token.text !== 'EOF') {
      if (token.text.startsWith('\\')) throw new Error(`\`${token.text}\` cannot stand in an environment's ${reading}`)
      if (token.text !== ' ') argument += token.text
    } else {
      if (reading === 'columns') {
        if (Number(argument) > limits.columns)
          throw new Error(`It announces more than ${limits.columns} pairs of columns`)
        spend(2 * Math.max(0, Number(argument) || 0))
      }
      reading = reading === 'name' && /^align(?:ed)?at/.test(argument) ? 'columns' : undefined
      argument = ''
    }
    return false
  }
}

/** KaTeX's own `\begin`, with its arguments watched. */
export const watchedBegin: MacroFunction = (expander) => {
  watchColumns(expander)
  return {tokens: [{text: '\\begin', noexpand: true}], numArgs: 0}
}

/** Makes a macro count what it adds. KaTeX reads its arguments right after looking it up, and before copying them. */
export function metered(macro: unknown): unknown {
  if (!isDefinition(macro) || macro.unexpandable) return macro
  const {tokens, optional} = macro
  // The tokens are in reverse order, so a parameter's digit comes before its `#`.
  const parameters = tokens.filter((_, index) => tokens[index + 1]?.text === '#').map(({text}) => Number(text) - 1)
  const expand: MacroFunction = (expander) => {
    // An `\edef` may hold a `\begin` that is expanded already.
    watchColumns(expander)
    const {consumeArgs} = expander
    expander.consumeArgs = (count, delimiters) => {
      expander.consumeArgs = consumeArgs
      const first = optional ? [optionalArgument(expander) ?? optional] : []
      const values = [...first, ...expander.consumeArgs(count - first.length, delimiters)]
      spend(parameters.reduce((sum, index) => sum + (values[index]?.length ?? 0), tokens.length))
      return values
    }
    return macro
  }
  return expand
}
