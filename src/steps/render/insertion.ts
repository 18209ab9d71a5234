import type {Content, CrossReference, Insertion} from '../../core/tree/nodes.js'
import {asTyped, phrasesOf} from '../../core/tree/to-text.js'
import type {Renderer, Scope} from './renderer.js'

export function renderInsertion(insertion: Insertion, scope: Scope, renderer: Renderer): Content[] {
  const {headings} = renderer.page.host
  const shown = renderer.pieces(insertion.children, scope)
  if (!scope.inHeading || !headings.reference || !insertion.mention.words?.length) return shown
  // A host that reads the heading after us treats it as a reference: its id is made from what was typed.
  const request = {typed: insertion.mention.typed, items: []}
  const reference: CrossReference = {type: 'figuraReference', request, children: []}
  return [headings.reference(reference, asTyped(renderer.resolver.words(phrasesOf([insertion]))), shown)]
}
