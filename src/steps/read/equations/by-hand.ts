// What a `\tag` reads as, in a reference and in the site index.
import type {ElementContent} from 'hast'
import {squeeze} from '../../../core/tree/to-text.js'
import type {Engine} from '../../../engines/math/engine.js'
import {asElement} from '../../../engines/math/formats.js'
import {withReferences} from '../../../engines/math/tex/scan.js'

/** A character for private use, which holds a reference's place while KaTeX reads the rest. */
const placeholder = '\ue000'
const longest = 200
const raised = /^m(?:su[bp]|frac|sqrt|root|over|under|table)/

/** The text of a typeset formula, and whether that says all. */
function flatten(node: ElementContent): {text: string; flat: boolean} {
  if (node.type !== 'element') return {text: node.type === 'text' ? node.value : '', flat: true}
  const hasMathml = node.children.some(
    (child) => child.type === 'element' && String(child.properties.className) === 'katex-mathml'
  )
  const shown = node.tagName === 'annotation' ? [] : node.children.slice(0, hasMathml ? 1 : undefined)
  const parts = shown.map(flatten)
  const isPrimed = node.tagName === 'msup' && /^′+$/.test(parts[1]?.text ?? '')
  return {
    text: parts.map(({text}) => text).join(''),
    flat: (isPrimed || !raised.test(node.tagName)) && parts.every(({flat}) => flat)
  }
}

/** The number that a tag gives, and the TeX to show for it if it is more than text. A `\ref` in it stays. */
export function readTag(given: string, prelude: string, engine: () => Engine): {number: string; tex?: string} {
  const references: string[] = []
  const tex = withReferences(given.replaceAll(placeholder, ''), (typed) => {
    const reference = `\\ref{${typed.slice(typed.search(/[{(]/) + 1, -1).trim()}}`
    references.push(typed.startsWith('\\eqref') ? `(${reference})` : reference)
    return placeholder
  })
  const restored = (text: string): string =>
    squeeze(
      text
        .slice(0, longest)
        .replace(/[\ud800-\udbff]$/, '')
        .replaceAll('\u00a0', ' ')
    ).replaceAll(placeholder, () => references.shift() ?? '')
  if (!/[\\${}%~^_]/.test(tex) && tex.length <= longest) return {number: restored(tex)}
  // A tag is text, but authors also write `\tag{\ast}`.
  for (const mode of ['\\text', '']) {
    const {output, problem} = engine().typeset({tex: `${mode}{${tex}}`, prelude, display: false, copy: true}, asElement)
    if (problem !== undefined) continue
    const {text, flat} = flatten(output)
    if (flat && text.length <= longest) return {number: restored(text)}
    return {number: restored(tex.replaceAll('$', '')), tex: `${mode}{${given}}`}
  }
  return {number: restored(tex), tex: `\\text{${given}}`}
}
