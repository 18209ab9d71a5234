/** Windows-1252 from 0x80 to 0x9F. Some versions of Node decode it as Latin-1, which has controls there. */
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const utf8OrStray = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

const fromWindows1252 = (bytes: string): string =>
  bytes.replace(/[\x80-\x9f]/g, (control) => windows1252.charAt(control.charCodeAt(0) - 0x80))

const fromEither = (bytes: string): string =>
  bytes.length > 1 ? Buffer.from(bytes, 'latin1').toString() : fromWindows1252(bytes)

/** Western text has an accent here and there. Cyrillic, Greek or Chinese has whole words of high bytes. */
function isOtherScript(bytes: string): boolean {
  let balance = 0
  for (const [run] of bytes.matchAll(/[\x80-\xff]+/g)) {
    balance += run.length > 3 && new Set(run).size > 2 ? run.length : -run.length
  }
  return balance > 0
}

/** Text that is not valid UTF-8: Windows-1252, or UTF-8 with a little of that pasted in. Throws for other scripts. */
export function decodeLegacy(file: Uint8Array): string {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length).toString('latin1')
  let balance = 0
  for (const [match] of bytes.matchAll(utf8OrStray)) balance += match.length > 1 ? 1 : -1
  if (balance >= 0) return bytes.replace(utf8OrStray, fromEither)
  if (isOtherScript(bytes)) throw new Error('Its encoding is not UTF-8, UTF-16 or Windows-1252. Save it in UTF-8.')
  return fromWindows1252(bytes)
}
