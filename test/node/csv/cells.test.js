import {expect, test} from 'vitest'
import {cellsOf, project} from './project.js'

const show = (content, name = 'data.csv') => project({[name]: content}).render(`[Data](${name})`)
const lines = (page) => cellsOf(page).map((row) => row.join('|'))
const clean = ['Item|Cost', 'Café|2', 'Tea|3']

test.each([
  ['commas', 'Item,Cost\nCafé,2\nTea,3\n'],
  ['semicolons', 'Item;Cost\nCafé;2\nTea;3'],
  ['tabs', 'Item\tCost\nCafé\t2\nTea\t3\n'],
  ['a sep= line', 'sep=|\r\nItem|Cost\r\nCafé|2\r\nTea|3\r\n'],
  ['a quoted sep= line after a mark', '\ufeff"sep=;"\nItem;Cost\nCafé;2\nTea;3'],
  ['quotes and spaces', '"Item", "Cost"\n "Café" , 2\nTea ,3'],
  ['empty rows', '\n,\nItem,Cost\n\nCafé,2\n,\nTea,3\n\n'],
  ['empty columns at the sides', ',Item,Cost,\n,Café,2,\n,Tea,3,'],
  ['old Mac line ends', 'Item,Cost\rCafé,2\rTea,3\r'],
  ['Windows-1252', Buffer.from('Item,Cost\nCafé,2\nTea,3', 'latin1')],
  ['UTF-16', Buffer.from('\ufeffItem\tCost\r\nCafé\t2\r\nTea\t3', 'utf16le')]
])('a file with %s gives the clean table', async (_, content) => {
  const page = await show(content)
  expect(lines(page)).toEqual(clean)
  expect(page.texts('th')).toEqual(['Item', 'Cost'])
  expect([page.count('p'), page.rules]).toEqual([0, []])
})

test.each([
  ['decimal commas', 'Item;Cost, net\nTea;1,5', ['Item|Cost, net', 'Tea|1,5']],
  ['the other separator in quotes', '"a, b";c\n"d, e";f', ['a, b|c', 'd, e|f']],
  ['a semicolon in prose', 'a,b\nyes; no,c', ['a|b', 'yes; no|c']],
  ['doubled quotes', 'a,b\n"say ""hi""",c', ['a|b', 'say "hi"|c']],
  ['stray quotes', 'a,b\n5" disk,"Hi" she said', ['a|b', '5" disk|"Hi" she said']],
  ['numbers', 'a,b,c\n007,1.50,1e3', ['a|b|c', '007|1.50|1e3']],
  ['ragged rows', 'a,b\n1\n1,2,3', ['a|b|', '1||', '1|2|3']],
  ['an empty corner', ',2024\nTea,3', ['|2024', 'Tea|3']],
  ['a header with an empty end', 'Item,\nTea,3', ['Item|', 'Tea|3']],
  ['empty cells between tabs', 'a\tb\tc\n\t2\t\n1\t\t3', ['a|b|c', '|2|', '1||3']],
  ['one column', 'Name\nAda\nLovelace, A.\nGrace', ['Name', 'Ada', 'Lovelace, A.', 'Grace']],
  ['one column of decimals', 'Cost\n1,5\n2,5', ['Cost', '1,5', '2,5']],
  ['a column that is filled late', 'a,\nb,\nc,d', ['a|', 'b|', 'c|d']],
  ['only a header', 'a,b', ['a|b']]
])('%s', async (_, content, expected) => {
  expect(lines(await show(content))).toEqual(expected)
})

test('a TSV file is split at tabs only, and needs no quoting', async () => {
  expect(lines(await show('a,b,c\td\n"e,f,g\th', 'data.TSV'))).toEqual(['a,b,c|d', '"e,f,g|h'])
})

test('a line break in quotes is kept', async () => {
  const page = await show('a,b\r\n"one\r\ntwo","10:00\r\n11:00"')
  expect(
    page
      .$('td')
      .map((_, cell) => page.$(cell).html())
      .toArray()
  ).toEqual(['one<br>\ntwo', '10:00<br>\n11:00'])
})

test.each([
  ['Prices\nItem,Cost', ['Prices']],
  ['A\nB\nC\nItem,Cost', ['A', 'B', 'C']],
  ['Prices,\nItem,Cost', ['Prices']],
  ['Prices,\nIn euros,\n,\nItem,Cost', ['Prices', 'In euros']],
  ['"Prices, net"\n\nItem,Cost', ['Prices, net']]
])('the title in %j stands above the table', async (top, titles) => {
  const page = await show(`${top}\nCafé,2\nTea,3`)
  expect(lines(page)).toEqual(clean)
  expect(page.texts('p')).toEqual(titles)
  expect(page.count('p + table')).toBe(1)
})

test('a title may hold the separator if an empty row follows it', async () => {
  const page = await show('Prices, 2024\n\na,b,c\n1,2,3')
  expect([page.texts('p'), lines(page)]).toEqual([['Prices, 2024'], ['a|b|c', '1|2|3']])
})

test.each([
  ['an open quote', 'a;b\n1,5;2\n2,5;"x\n3,5;y', /quote in row 3 is never closed/],
  ['two separators that fit', 'a,b;c\nd,e;f', /Add a first line `sep=,`/],
  ['no cells', ',\n\n', /It is empty/],
  ['no text', Buffer.from([0x50, 0x4b, 3, 4, 20, 0, 6, 0, 8, 0, 0, 0, 1]), /not a text file/],
  ['one vast row', `a${',a'.repeat(2000)}\n${'1,2\n'.repeat(2000)}`, /One row has 2001 cells/]
])('a file with %s stays a link', async (_, content, reason) => {
  const page = await show(content)
  expect([page.texts('p > a'), page.rules]).toEqual([['Data'], ['unreadable-file']])
  expect(page.messages[0].reason).toMatch(reason)
})
