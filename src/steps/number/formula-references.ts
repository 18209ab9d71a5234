import {readLatexReference} from '../../core/latex-references.js'
import type {Request} from '../../core/model/request.js'
import {respell} from '../../core/spelling.js'
import {asTyped} from '../../core/tree/to-text.js'
import {escapeTex, withReferences} from '../../engines/math/tex/scan.js'
import type {Piece} from './wording.js'

export const textOfPieces = (pieces: Piece[]): string =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : asTyped(piece.words))).join('')

/** TeX in which each reference is what `read` gives for it, as text. One that it cannot read stays as typed. */
export function withNumbers(tex: string, read: (request: Request) => string | undefined): string {
  return withReferences(tex, (typed) => {
    const request = readLatexReference(respell(typed).text.replace(/\s+(?=\{)/, ''))
    return `\\text{${escapeTex((request && read(request)) ?? typed)}}`
  })
}

/** The references inside a formula. */
export function requestsIn(tex: string): Request[] {
  const requests: Request[] = []
  withNumbers(tex, (request) => void requests.push(request))
  return requests
}
