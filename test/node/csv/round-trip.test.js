// A table that is written in any way that the manual names reads back the same, or is reported.
import fs from 'node:fs'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {cellsOf, project} from './project.js'

/** `RUNS` and `SEED` widen the search by hand. */
const settings = {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400)}

/** Node only decodes these encodings, so each one's table is turned round. */
function encoderFor(label) {
  const decoder = new TextDecoder(label)
  const codes = new Map()
  for (let code = 0xffff; code >= 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code]
    codes.set(decoder.decode(Uint8Array.from(bytes)), bytes)
  }
  return (text) => Buffer.from([...text].flatMap((character) => codes.get(character)))
}

const signs = {'€': '\x80', '„': '\x84', '…': '\x85', '’': '\x92', '“': '\x93', '”': '\x94', '–': '\x96', œ: '\x9c'}
const western = ['Café', '„Fuß“', 'Gruß…', 'Öl', 'été', '“A”', 'it’s', '5 €', '20 °C', 'œuvre', 'ação', 'määrä', '1–2']
const japanese = ['名前', '年齢', '山田', '東京', 'テスト', 'はい', '男性', '価格']
const simplified = ['姓名', '年龄', '北京', '价格', '男性', '山东']
const traditional = ['姓名', '年齡', '台北', '價格', '男性', '中文']
const any = [...western, ...japanese, 'Привет', 'TGFβ', '😀']
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

const encodings = {
  'UTF-8': [any, (text) => Buffer.from(text)],
  'UTF-8 with a mark': [any, (text) => Buffer.from(`\ufeff${text}`)],
  'UTF-16 LE': [any, utf16],
  'UTF-16 BE': [any, (text) => utf16(text).swap16()],
  'Windows-1252': [western, (text) => Buffer.from([...text].map((each) => signs[each] ?? each).join(''), 'latin1')],
  'Shift-JIS': [japanese, encoderFor('shift_jis')],
  GBK: [simplified, encoderFor('gbk')],
  Big5: [traditional, encoderFor('big5')]
}

const doubled = (cell) => `"${cell.replaceAll('"', '""')}"`
const needsQuotes = (cell, separator) => cell.includes(separator) || /["\n]/.test(cell)
const quotings = {
  'where needed': (cell, separator) => (needsQuotes(cell, separator) ? doubled(cell) : cell),
  always: doubled,
  'with backslashes': (cell) => `"${cell.replaceAll('"', '\\"')}"`,
  never: (cell) => cell
}

/** Between commas, speech that a later inch sign happens to close is a quoted cell by every rule. */
const isSafeUnquoted = (cell, separator) =>
  !cell.includes(separator) && !cell.includes('\n') && (separator === '\t' || cell !== '"Hello')

const names = ['Item', 'Cost', 'Note', 'Size (cm)', 'Tags, more', 'In; out']
const values = [
  '',
  'Tea',
  'x y',
  '7',
  '007',
  '1.5',
  '1,5',
  '1,234,567',
  'a,b',
  'a, b',
  'a;b',
  'a; b',
  'a|b',
  'C:\\temp'
]
const awkward = ['5"', '"', '"Hello', '"Hi" she said', 'say "hi"', 'one\ntwo', 'one, two\nthree, four', 'a\tb']

const files = fc
  .record({
    encoding: fc.constantFrom(...Object.keys(encodings)),
    quoting: fc.constantFrom(...Object.keys(quotings)),
    separator: fc.constantFrom(',', ';', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    title: fc.constantFrom('', 'Prices\n', 'Prices\n\n'),
    width: fc.integer({min: 2, max: 4})
  })
  .chain((form) => {
    const canWrite = (cell) => form.quoting !== 'never' || isSafeUnquoted(cell, form.separator)
    const oneOf = (cells) => fc.constantFrom(...cells.filter(canWrite))
    const size = {minLength: form.width, maxLength: form.width}
    const row = fc.array(oneOf([...values, ...awkward, ...encodings[form.encoding][0].slice(0, 14)]), size)
    const body = fc.array(
      row.filter((cells) => cells.some(Boolean)),
      {minLength: 1, maxLength: 5}
    )
    return fc
      .tuple(fc.uniqueArray(oneOf(names), size), body)
      .map(([header, rows]) => ({...form, rows: [header, ...rows]}))
  })

test('a table reads back the same, or is reported', async () => {
  const {at, render} = project({})
  const counts = {readable: 0, read: 0}
  const property = fc.asyncProperty(files, async ({encoding, quoting, separator, lineEnd, title, rows}) => {
    const lines = rows.map((cells) => cells.map((cell) => quotings[quoting](cell, separator)).join(separator))
    fs.writeFileSync(at('data.csv'), encodings[encoding][1](`${title}${lines.join('\n')}\n`.replaceAll('\n', lineEnd)))
    const page = await render('[Data](data.csv)')
    const isRead = page.rules.length === 0
    if (isRead) expect([page.texts('p'), cellsOf(page)]).toEqual([title ? ['Prices'] : [], rows])
    else expect([page.rules, page.count('table')]).toEqual([['unreadable-file'], 0])
    if (!/^(?:UTF|Windows)/.test(encoding) || quoting === 'never') return
    counts.readable++
    if (isRead) counts.read++
  })
  await fc.assert(property, settings)
  // Reporting every file would pass too.
  expect(counts.read / counts.readable).toBeGreaterThan(0.98)
})
