// citation-js and citeproc pass only strings, and change their case, quotes and dashes. What must come through as it
// is travels in private-use characters, which they leave alone.

const [formula, literal, held, end] = ['\uE000', '\uE001', '\uE002', '\uE003']

/** Stands for BibTeX's "and others" among names. */
export const others = '\uE004'

const offset = 0xe100

const hide = (opening: string, text: string): string =>
  opening + text.replace(/[ -~]/g, (each) => String.fromCharCode(offset + each.charCodeAt(0))) + end

export const shieldFormula = (tex: string): string => hide(formula, tex)
export const shieldText = (text: string): string => hide(literal, text)
/** Stands for one of a citation's own nodes, such as emphasis in its suffix. */
export const shieldNode = (index: number): string => hide(held, String(index))

export type Unshielded = string | {math: string} | {node: number}

export function unshield(text: string): Unshielded[] {
  const pieces: Unshielded[] = []
  for (const [index, piece] of text.split(/([\uE000-\uE002][^\uE000-\uE003]*)\uE003/).entries()) {
    const [kind, last] = [index % 2 ? piece[0] : undefined, pieces.at(-1)]
    const shown = kind
      ? piece.slice(1).replace(/[\uE120-\uE17E]/g, (each) => String.fromCharCode(each.charCodeAt(0) - offset))
      : piece
    if (kind === formula) pieces.push({math: shown})
    else if (kind === held) pieces.push({node: Number(shown)})
    else if (typeof last === 'string') pieces[pieces.length - 1] = last + shown
    else if (shown) pieces.push(shown)
  }
  return pieces
}
