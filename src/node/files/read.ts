import {readFile} from 'node:fs/promises'
import {decodeLegacy, isFalseUtf8} from './legacy.js'

/** Controls that text does not hold. Tabs, line and page ends, and a terminal's bell, backspace and escape pass. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const controls = /[\0-\x06\x0e-\x19\x1c-\x1f]/g

/** https://github.com/git-lfs/git-lfs/blob/main/docs/spec.md#the-pointer */
const lfsPointer = /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\n(?:ext-.*\n)*oid /

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte)

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, {fatal: true}).decode(bytes)
  } catch {
    return undefined
  }
}

/** The encoding that a byte-order mark declares. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8'
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le'
  return startsWith(bytes, 0xfe, 0xff) ? 'utf-16be' : undefined
}

/** Clean UTF-8 but for a few zeros. */
function isPadded(bytes: Uint8Array): boolean {
  const text = decodeStrictly(bytes, 'utf-8')
  const found = text?.match(controls)
  return Boolean(found && found.length * 8 < bytes.length && found.every((control) => control === '\0'))
}

/** UTF-16 with no mark shows in its ASCII, which every script's text has some of: a zero byte on one side of each. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 === 1 || !bytes.includes(0)) return undefined
  // Some letters have a zero byte on the other side (一 is U+4E00), so spaces, commas and line ends weigh more.
  const weight = (byte = 0): number => ([9, 10, 13, 32, 44].includes(byte) ? 8 : 1)
  let [little, big] = [0, 0]
  for (let at = 0; at < bytes.length; at += 2) {
    if (bytes[at + 1] === 0) little += weight(bytes[at])
    if (bytes[at] === 0) big += weight(bytes[at + 1])
  }
  if (Math.max(little, big) * 32 < bytes.length) return undefined
  const text = decodeStrictly(bytes, little >= big ? 'utf-16le' : 'utf-16be')
  // Line ends that vanish were single bytes, and the zeros were padding. But 上 is U+4E0A, so a few prove nothing.
  const kept = text?.match(/\n/g)?.length ?? 0
  const vanish = kept < bytes.filter((byte) => byte === 10).length
  return vanish && (kept === 0 || isPadded(bytes)) ? undefined : text
}

function decode(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes)
  const utf16 = marked ? undefined : unmarkedUtf16(bytes)
  const text = utf16 ?? decodeStrictly(bytes, marked ?? 'utf-8')
  if (marked?.startsWith('utf-16') && text === undefined) {
    throw new Error('It starts as UTF-16 but does not go on so. Save it again in UTF-8.')
  }
  const sample = text?.slice(0, 8192) ?? String.fromCharCode(...bytes.subarray(0, 8192))
  if ((sample.match(controls)?.length ?? 0) > 2 + sample.length / 50) {
    throw new Error('It is not a text file. Save it as plain text in UTF-8.')
  }
  if (text !== undefined && (marked || utf16 || !isFalseUtf8(bytes, text))) return text
  return decodeLegacy(marked ? bytes.subarray(3) : bytes)
}

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252, with no byte-order mark and with `\n` for every line end.
 * Throws for anything else, with a message that is meant to follow the file's name.
 */
export function decodeText(bytes: Uint8Array): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new Error('It is in UTF-32. Save it in UTF-8.')
  }
  // Fixed-width exports pad their values with zeros.
  const text = decode(bytes).replaceAll('\0', '').replace(/\r\n?/g, '\n')
  if (lfsPointer.test(text)) throw new Error('It is a Git LFS pointer, not the file itself. Run `git lfs pull`.')
  return text
}

export async function readText(path: string): Promise<string> {
  return decodeText(await readFile(path))
}
