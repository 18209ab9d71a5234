// One call of KaTeX.
import type {Element} from 'hast'
import type {KatexOptions} from 'katex'
import {loadKatex} from './katex.js'
import {checkLength, tooDeep} from './limits.js'
import {forKatex} from './tex/environments.js'
import {findNode, type KatexNode} from './tree.js'

export interface Source {
  tex: string
  /** TeX that is typeset before it, and that a reader who copies the formula does not get. */
  prelude?: string
  /** Where `tex` is the preset's own rewriting, what the formula says that it was made from. */
  annotation?: string
}

/**
 * KaTeX warns of each character that its fonts lack, with no place and no option against it. The browser takes that
 * character from another font, so there is nothing to mend. https://github.com/KaTeX/KaTeX/blob/v0.16.22/src/buildCommon.js
 */
function withoutMetricsWarning<Result>(run: () => Result): Result {
  const {warn} = console
  Reflect.set(console, 'warn', (...values: unknown[]) => {
    if (!String(values[0]).startsWith('No character metrics')) warn.apply(console, values)
  })
  try {
    return run()
  } finally {
    Reflect.set(console, 'warn', warn)
  }
}

export function renderTree({tex, prelude = '', annotation = tex}: Source, settings: KatexOptions): KatexNode {
  checkLength(annotation)
  const input = prelude + forKatex(tex)
  const tree = withoutMetricsWarning(() => loadKatex().__renderToDomTree(input, settings))
  const [text] = (input !== annotation && findNode(tree, ({type}) => type === 'annotation')?.children) || []
  if (text) text.text = annotation
  return tree
}

export interface Failure {
  output: Element
  problem: string
}

/** KaTeX underlines the place of an error unit by unit, and cuts its excerpt anywhere. Both split surrogate pairs. */
const wellFormed = (text: string): string =>
  text.replace(/([\ud800-\udbff])\u0332(?=[\udc00-\udfff])/g, '$1').replace(/\p{Cs}/gu, '\ufffd')

export function failure(tex: string, error: unknown, color = '#cc0000'): Failure {
  const message = error instanceof RangeError ? tooDeep : error instanceof Error ? error.message : String(error)
  const reason = wellFormed(message)
    .replace(/^KaTeX parse error: /, '')
    .replaceAll('\u0332', '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '')
  const properties = {className: ['katex-error'], title: wellFormed(String(error)), style: `color:${color}`}
  return {
    output: {type: 'element', tagName: 'span', properties, children: [{type: 'text', value: tex}]},
    problem: `This formula cannot be typeset: ${reason}. Mend the TeX, or write \`\\$\` for a dollar sign.`
  }
}
