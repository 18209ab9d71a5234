import type {Phrase} from '../model/targets.js'
import {nameOf} from './authored-element.js'
import {unescapeHtml} from './escape-html.js'
import {type Content, isParent} from './nodes.js'

const blocks = new Set(['paragraph', 'listItem', 'tableCell', 'heading'])

function collect(node: Content, phrases: Phrase[]): void {
  const say = (text: string): void => {
    const last = phrases.at(-1)
    if (typeof last === 'string') phrases[phrases.length - 1] = last + text
    else phrases.push(text)
  }
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'code') say(node.value)
  else if (node.type === 'math' || node.type === 'inlineMath') phrases.push({math: node.value})
  else if (node.type === 'figuraReference') phrases.push({request: node.request, text: phrasesOf(node.children)})
  else if (node.type === 'figuraInsertion') phrases.push({mention: node.mention})
  else if (node.type === 'figuraRawPiece' && node.role === 'text') say(unescapeHtml(node.value))
  else if (node.type === 'break' || nameOf(node) === 'br') say(' ')
  else if (isParent(node)) {
    if (node.type === 'textDirective') say(`:${node.name}`)
    for (const child of node.children) collect(child, phrases)
    if (blocks.has(node.type) || nameOf(node) === 'p') say(' ')
  }
}

/** Content without its markup, images and footnotes. */
export function phrasesOf(nodes: Content[]): Phrase[] {
  const phrases: Phrase[] = []
  for (const node of nodes) collect(node, phrases)
  return phrases
}

/** Formulas read as their TeX, and references as they were typed. */
export function asTyped(phrases: Phrase[]): string {
  const typed = (phrase: Phrase): string => {
    if (typeof phrase === 'string') return phrase
    if ('math' in phrase) return phrase.math
    if ('mention' in phrase) return phrase.mention.typed
    return phrase.text.length > 0 ? asTyped(phrase.text) : phrase.request.typed
  }
  return phrases.map(typed).join('')
}

export const squeeze = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').trim()

export const textOf = (nodes: Content[]): string => squeeze(asTyped(phrasesOf(nodes)))
