// Formulas that are blocks. Like a code fence, each ends the paragraph above it.
import type {Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {environmentEnd, opensEnvironment} from './environments.js'
import {closingFence, linesInReach, type Margin, marginAt} from './extent.js'
import {type LinePoint, mathPage, restOfLine} from './lines.js'
import {loneFence, textAfterBlock} from './paragraph.js'
import {consumeAs, hasReached} from './tokens.js'

function pointOf(context: TokenizeContext): LinePoint {
  const {line, column} = context.now()
  return {line, index: column - 1}
}

/** Between two `$$` that have their lines to themselves. */
export const dollarBlock: Construct = {
  name: 'dollarBlock',
  concrete: true,
  tokenize(effects, ok, nok) {
    if (!loneFence.test(restOfLine(this))) return nok
    const [page, margin] = [mathPage(this), marginAt(this)]
    const close = closingFence(page, pointOf(this), true, margin)
    if (!close || !loneFence.test(page.lines[close.line]?.slice(close.index) ?? '')) return nok
    if (this.interrupt) return ok
    const isDone = hasReached(this, close.line, close.index + 2)
    return consumeAs('dollarBlock', effects, isDone, textAfterBlock(effects, margin, ok), nok)
  }
}

/** A block that is never closed is text up to a blank line or a heading, so that its TeX is not read as Markdown. */
function unclosedBlock(context: TokenizeContext, effects: Effects, margin: Margin, ok: State, nok: State): State {
  const {lines} = mathPage(context)
  let last = context.now().line
  for (const {line, text} of linesInReach(lines, last, false, margin)) {
    if (/^#{1,6}[ \t]/.test(text)) break
    last = line
  }
  const isDone = hasReached(context, last, lines[last]?.trimEnd().length ?? 0)
  return consumeAs('dollarUnclosedBlock', effects, isDone, textAfterBlock(effects, margin, ok), nok)
}

/** A page that is being streamed may end inside the name, where MDX would throw at the brace. */
const cutOpening = /^\\begin\{[A-Za-z*]*$/

/** A math environment that opens a line, or with `math.brackets` a `\[` that is alone on its line. */
export const backslashBlock: Construct = {
  name: 'backslashBlock',
  concrete: true,
  tokenize(effects, ok, nok) {
    const [page, open, text] = [mathPage(this), pointOf(this), restOfLine(this)]
    const isBracket = page.rules.brackets && loneFence.test(text)
    const isCut = open.line === page.lines.length - 1 && cutOpening.test(text)
    if (!isBracket && !isCut && !opensEnvironment(text)) return nok
    if (this.interrupt) return ok
    const margin = marginAt(this)
    const close = isBracket ? closingFence(page, open, true, margin) : environmentEnd(page, open, margin)
    if (!close) return unclosedBlock(this, effects, margin, ok, nok)
    const isDone = hasReached(this, close.line, close.index + (isBracket ? 2 : 0))
    return consumeAs('dollarBlock', effects, isDone, textAfterBlock(effects, margin, ok), nok)
  }
}
