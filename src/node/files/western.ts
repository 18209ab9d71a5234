// Whether bytes are Western text in Windows-1252, or another script's. Each string here has a character for each byte.

/** Shift-JIS, GBK, Big5 and EUC-KR write a character as two bytes, of which the second may be an ASCII letter. */
const pairsOrSingle = /((?:[\x81-\xfe][\x40-\x7e\x80-\xfe])+)|[\x80-\xff]/g

const accent = String.raw`\x8a\x8c\x8e\x9a\x9c\x9e\x9f\xc0-\xff`
/** Quotes, dashes, the ellipsis, a no-break space, and `¡¿°µ·®™€`. */
const mark = String.raw`\x80\x82\x84\x85\x91-\x94\x96\x97\x99\xa0\xa1\xab\xae\xb0\xb5\xb7\xbb\xbf`

/** Part of a longer word, as the `énér` of `général`. */
const partOfWord = new RegExp(
  `^(?!.*[${accent}]{4})[${mark}]*(?:[@-~${accent}]|[\\x92\\x96\\x97](?=[a-zA-Z]))*[${mark}]*$`
)

/** The few Western words and signs that are all pairs: `él`, `Öl`, `°C`, `µg`, `’s`, `££`, `¼½`, and `€` after a space. */
const wholeWord =
  /^\xa0*(?:(?:[\xc0-\xff][a-z])+|(?:[\xc0-\xde][A-Z])+|\xb0[CFKNSEW]|\xb5[a-zA-Z]|\x92[nst]|([\x85\x95-\x97\xa3\xa7])\1+|\xb1[\xbc-\xbe]|[\xbc-\xbe]\xb0|(?<=\xa0).|)$/

const isLetter = (byte = ''): boolean => /[a-zA-Z]/.test(byte)

const standsAlone = (bytes: string, start: number, length: number): boolean =>
  !isLetter(bytes[start - 1]) && !isLetter(bytes[start + length])

function isDoubleByte(bytes: string): boolean {
  let [foreign, western, single] = [0, 0, 0]
  for (const {1: pairs, index} of bytes.matchAll(pairsOrSingle)) {
    if (!pairs) single++
    else if (
      standsAlone(bytes, index, pairs.length) ? wholeWord.test(pairs) : pairs.length === 2 || partOfWord.test(pairs)
    ) {
      western += pairs.length
    } else foreign += pairs.length
  }
  // A byte that is left over rules these encodings out, but for a cut-off cell or Japan's half-width letters.
  return foreign > 6 * single && 2 * foreign > western
}

/** Western text has an accent here and there. Cyrillic, Greek, Hebrew and Arabic have whole words of high bytes. */
function isOtherAlphabet(bytes: string): boolean {
  let balance = 0
  for (const {0: run, index} of bytes.matchAll(/[\x80-\xff]+/g)) {
    const variety = new Set(run).size
    const isWord = variety > 1 && /^[\xc0-\xff]+$/.test(run) && standsAlone(bytes, index, run.length)
    const isLong = run.length > 3 && variety > 2 && !run.includes('\xa0')
    balance += isWord || isLong ? run.length : -run.length
  }
  return balance > 0
}

export const isWestern = (bytes: string): boolean => !isDoubleByte(bytes) && !isOtherAlphabet(bytes)
