import {expect, test} from 'vitest'
import {decodeText} from '../../../src/node/files/read.js'

const bytes = (text) => Buffer.from(text, 'latin1')
const littleEndian = (text) => Buffer.from(text, 'utf16le')
const encodings = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16 LE': littleEndian,
  'UTF-16 BE': (text) => littleEndian(text).swap16()
}

for (const [name, encode] of Object.entries(encodings)) {
  test.each(['# Zoë 😀\n\nText\n', '一,二\n一一,上海の天気\n', 'Привет, мир', 'नमस्ते दुनिया\n', 'a'])(
    `${name}: %j`,
    (text) => {
      expect(decodeText(encode(text))).toBe(text)
      expect(decodeText(encode(`\ufeff${text}`))).toBe(text)
    }
  )
}

test.each([
  ['Windows-1252', '\x93Caf\xe9\x94 \x96 \x805, \x9cuvre', '“Café” – €5, œuvre'],
  ['Windows-1252 with a row of signs', 'Price \x80\x80\x80\x80', 'Price €€€€'],
  ['UTF-8 with a stray byte', 'K\xc3\xb6ln, Zo\xeb', 'Köln, Zoë'],
  ['the same after a mark', '\xef\xbb\xbfK\xc3\xb6ln, Zo\xeb', 'Köln, Zoë'],
  ['German quotes', 'a,b\n\x84Fu\xdf\x93,1', 'a,b\n„Fuß“,1'],
  ['a quoted capital', '\x84\xc4\x93', '„Ä“'],
  ['French spacing', '\xab\xa0caf\xe9\xa0\xbb', '«\xa0café\xa0»'],
  ['Windows-1252 that is valid UTF-8', 'Gru\xdf\x85 NESCAF\xc9\xae', 'Gruß… NESCAFÉ®'],
  ['UTF-8 that is valid Windows-1252', 'TGF\xce\xb2 h\xc9\x92t', 'TGFβ hɒt'],
  ['short words and units', '\xd6l,\xe9l,\xb0C,\xb5g,5\xa0\x80', 'Öl,él,°C,µg,5\xa0€'],
  ['Windows-1252 with a row of UTF-8', 'Zo\xeb\nL\xe9a\nK\xc3\xb6ln', 'Zoë\nLéa\nKöln'],
  ['every line end', 'a\r\nb\rc\n', 'a\nb\nc\n'],
  ['a value padded with a zero', 'a,b\nTea\0,12\n', 'a,b\nTea,12\n'],
  ['a zero that pairs up with a line end', '# Teas\0\nGreen\n', '# Teas\nGreen\n'],
  ['an empty file', '', '']
])('%s', (_, written, text) => {
  expect(decodeText(bytes(written))).toBe(text)
})

test.each([
  ['a picture', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\x06\0\0\0\x1f\x15\xc4\x89', /not a text file/],
  ['a workbook', 'PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0', /not a text file/],
  ['UTF-32', '\xff\xfe\0\0a\0\0\0', /UTF-32/],
  ['UTF-16 that is cut short', '\xff\xfea\0b', /starts as UTF-16/],
  ['Shift-JIS', '\x96\xbc\x91O,\x94N\x97\xee\n\x8eR\x93c,30', /Its encoding is not/],
  ['GBK that is partly valid UTF-8', 'id,sex\n1,\xc4\xd0\n2,\xc5\xae', /Its encoding is not/],
  ['Big5', '\xa9m\xa6W,id', /Its encoding is not/],
  ['short words in Windows-1251', 'a,\xc4\xe0\nb,\xcd\xe5\xf2', /Its encoding is not/],
  ['Windows-1251', 'a,\xcf\xf0\xe8\xe2\xe5\xf2\n', /Its encoding is not/]
])('refuses %s', (_, written, reason) => {
  expect(() => decodeText(bytes(written))).toThrow(reason)
})
