// In our syntax an escape has a meaning: `fig\:a` is text and `\[!TIP]` no aside. The tree does not hold it, and
// remark-stringify would drop the first backslash and add the second.
import type {Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import type {Source} from '../../core/source.js'

const punctuation = /[!-/:-@[-`{-~]/
const escapeOrReference = /\\[!-/:-@[-`{-~]|&#?\w{1,32};/y

function spellingAt(text: string, index: number): string | undefined {
  escapeOrReference.lastIndex = index
  return escapeOrReference.exec(text)?.[0]
}

/** Marks that our syntax may hold and that, having been text where they were typed, are text when written back. */
const staysText = /[[\]{}(:@~|]|#(?=[^\s#])|\*(?=@)|(?<=[\p{L}\p{N}]_?)_(?=_?[\p{L}\p{N}])/uy

/** `written` is the node's text as remark-stringify escapes it. This gives its punctuation the author's spelling. */
export function withTypedEscapes(node: Text, written: string, source: Source): string {
  const {value} = node
  let [result, cursor] = ['', 0]
  for (let index = 0; index < value.length; index++) {
    const character = value.charAt(index)
    const theirs =
      (character !== '&' || written[cursor] === '\\' ? spellingAt(written, cursor) : undefined) ?? character
    cursor += theirs.length
    const offset = punctuation.test(character) ? source.offsetOf(node, index) : undefined
    const typed = offset === undefined ? undefined : spellingAt(source.text, offset)
    staysText.lastIndex = index
    const isBare = offset !== undefined && source.text[offset] === character && staysText.test(value)
    result += typed && decodeString(typed) === character ? typed : isBare ? character : theirs
  }
  return result
}
