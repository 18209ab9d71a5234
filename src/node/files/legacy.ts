// Text that is not plainly UTF-8. A string called `bytes` has a character for each byte.
import {isWestern} from './western.js'

/** Windows-1252 from 0x80 to 0x9F. Some versions of Node decode it as Latin-1, which has controls there. */
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const utf8 = String.raw`[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}`
const utf8OrStray = new RegExp(`${utf8}|[\\x80-\\xff]`, 'g')
const wholeUtf8 = new RegExp(`^(?:${utf8})+$`)
const highRun = /[\x80-\xff]+/g

/** What may follow a word in Windows-1252: quotes, dashes, the ellipsis, a no-break space, and `†•™©®°²³¹´·¼½¾`. */
const closing = String.raw`[\x85\x86\x8b\x91-\x97\x99\x9b\xa0\xa9\xab\xae\xb0\xb2-\xb4\xb7\xb9\xbb-\xbe]`

/** `Fuß“` and `CAFÉ®` are valid UTF-8 too, but then a Latin word would end in a letter of N'Ko or the like. */
const falseUtf8 = new RegExp(String.raw`(?:(?<=[a-zA-Z])\xdf|(?<=[A-Z]{2})[\xc9\xd3\xd6\xdc])${closing}`, 'g')

/** A word's last letter and a sign, which prove nothing. `Â`, `Î` and `Ï` end no word, and nor does `Ã` inside one. */
const wordEnd = new RegExp(
  String.raw`(?:(?<![a-z])[\xc3-\xc5](?!.[a-zA-Z])|[\xc6-\xcd\xd0-\xf4])${closing}+(?![\x80-\xff])`,
  'y'
)

const asBytes = (file: Uint8Array): string => Buffer.from(file.buffer, file.byteOffset, file.length).toString('latin1')

const fromWindows1252 = (bytes: string): string =>
  bytes.replace(/[\x80-\x9f]/g, (control) => windows1252.charAt(control.charCodeAt(0) - 0x80))

const fromUtf8 = (bytes: string): string => Buffer.from(bytes, 'latin1').toString()

function matchesAt(pattern: RegExp, bytes: string, index: number): boolean {
  pattern.lastIndex = index
  return pattern.test(bytes)
}

/** Whether a file that is valid UTF-8 is so only by chance. */
export function isFalseUtf8(file: Uint8Array, text: string): boolean {
  // The letters that `falseUtf8` would give. Looking for them first spares other files the copy.
  if (!/[a-zA-Z][\u0240-\u027f\u04c0-\u04ff\u0580-\u05bf\u0700-\u073f\u07c0-\u07ff]/.test(text)) return false
  return !/[\x80-\xff]/.test(asBytes(file).replace(falseUtf8, ''))
}

/** Windows-1252, alone or pasted together with UTF-8. Throws for other scripts. */
export function decodeLegacy(file: Uint8Array): string {
  const bytes = asBytes(file)
  const isUtf8 = (run: string, index: number): boolean => wholeUtf8.test(run) && !matchesAt(wordEnd, bytes, index)
  const rest = bytes.replace(highRun, (run, index: number) => (isUtf8(run, index) ? '' : run))
  const proven = bytes.length - rest.length
  let strays = 0
  for (const [match] of rest.matchAll(utf8OrStray)) if (match.length === 1) strays++
  if (proven > 16 * strays) {
    return bytes.replace(utf8OrStray, (match) => (match.length > 1 ? fromUtf8(match) : fromWindows1252(match)))
  }
  if (!isWestern(rest)) throw new Error('Its encoding is not UTF-8, UTF-16 or Windows-1252. Save it in UTF-8.')
  const isFalse = new RegExp(falseUtf8.source, 'y')
  return bytes.replace(highRun, (run, index: number) =>
    proven > 0 && wholeUtf8.test(run) && !matchesAt(isFalse, bytes, index) ? fromUtf8(run) : fromWindows1252(run)
  )
}
