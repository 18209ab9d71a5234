// The author's words around each key, as the strings that citeproc takes.
import {unescapeHtml} from '../../../core/tree/escape-html.js'
import type {Content} from '../../../core/tree/nodes.js'
import {asTyped, phrasesOf} from '../../../core/tree/to-text.js'
import {fromTex} from '../library/tex.js'
import type {Citation} from '../model.js'
import {shieldNode, shieldText} from '../shield.js'
import {isProse, type Line} from './line.js'
import type {Found, Span} from './scan.js'

export const asPlainText = (nodes: Content[]): string => asTyped(phrasesOf(nodes))

/** Text, with a shield for each other node. Those are added to `held`. */
export function withShields(nodes: Content[], held: Content[]): string {
  const shield = (node: Content): string => {
    if (!isProse(node)) return shieldNode(held.push(node) - 1)
    return (node.type === 'text' ? node.value : unescapeHtml(node.value)).replaceAll('<', shieldText('<'))
  }
  return nodes.map(shield).join('')
}

/** `toText` reads a prefix or a suffix that is Markdown. */
export function toCitation(line: Line, {cites, form, isCommand}: Found, toText: (span: Span) => string): Citation {
  const read = (span: Span | undefined): string => {
    if (!span) return ''
    return (isCommand ? fromTex(line.text.slice(...span)) : toText(span)).replace(/[ \t\r\n]+/g, ' ')
  }
  return {
    form,
    cites: cites.map(({key, prefix, suffix, suppressAuthor}) => {
      const [before, after] = [read(prefix).trimStart(), read(suffix).trimEnd()]
      // `@key [33]` and `\cite[33]{key}` have no comma of their own.
      const lacksComma = suffix && line.text[suffix[0] - 1] === '[' && /^\s*[^\s,;:.]/.test(after)
      return {
        key,
        ...(before && {prefix: isCommand ? `${before} ` : before}),
        ...(after && {suffix: lacksComma ? `, ${after.trimStart()}` : after}),
        ...(suppressAuthor && {suppressAuthor})
      }
    })
  }
}
