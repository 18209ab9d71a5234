import csv from 'remark-figura/csv'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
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
  ['a Markdown fence', '```csv\nItem,Cost\nCafé,2\nTea,3\n```\n'],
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
  ['one column of thousands', 'amount\n1,234,567\n5,678\n9,100', ['amount', '1,234,567', '5,678', '9,100']],
  [
    'one column of prices',
    'Cost\n$1,234.50\nn/a\n-12,34,567\n1,5 €',
    ['Cost', '$1,234.50', 'n/a', '-12,34,567', '1,5 €']
  ],
  ['thousands with no header', '1,234,567\n5,678', ['1,234,567', '5,678']],
  ['two columns with no header', '100,200\n300,400', ['100|200', '300|400']],
  ['one column of prose', 'Note\nYes, sir\nOne, two, three', ['Note', 'Yes, sir', 'One, two, three']],
  ['lists beside semicolons', 'Name;Tags, more, etc\nA;x, y, z', ['Name|Tags, more, etc', 'A|x, y, z']],
  ['short rows with decimals', 'a;b;c\nA;1,5\nB;2,5;x\nC;3,5', ['a|b|c', 'A|1,5|', 'B|2,5|x', 'C|3,5|']],
  ['a tab after each comma', 'a,\tb\n1,\t2', ['a|b', '1|2']],
  ['bars', 'a|b\nx, y|2', ['a|b', 'x, y|2']],
  ["R's row names", '"a","b"\n"r1",1,2', ['|a|b', 'r1|1|2']],
  ["R's row names without quotes", 'a\tb\nr1\tx\ty\nr2\tz\tw', ['|a|b', 'r1|x|y', 'r2|z|w']],
  ["R's row names beside one column", '"x"\n"1","a"\n"2","b"', ['|x', '1|a', '2|b']],
  ['a separator that ends each row', 'a,b\n1,2,\n3,4,', ['a|b', '1|2', '3|4']],
  ['quotes after backslashes', 'a,b\n"say \\"hi\\", \\"ho\\"","5\\""\nc,d', ['a|b', 'say "hi", "ho"|5"', 'c|d']],
  ['a path that ends in a backslash', 'a,b\n"C:\\temp\\","D:\\"', ['a|b', 'C:\\temp\\|D:\\']],
  ['speech between tabs', 'id\ttext\n1\t"Hello\n2\tplain\n3\tis 5"', ['id|text', '1|"Hello', '2|plain', '3|is 5"']],
  ['speech and inches in one row', 'a\tb\n"Hello\t5"', ['a|b', '"Hello|5"']],
  ['ditto marks in a column', 'a,b\n1,x\n2,"\n3,"\n4,"', ['a|b', '1|x', '2|"', '3|"', '4|"']],
  ['ditto marks in a row', 'a,b,c\n"x, y",p,q\n"z, w",","', ['a|b|c', 'x, y|p|q', 'z, w|"|"']],
  ['a ditto mark among inches', 'a;b\nx;5"\ny;"\nz;6"', ['a|b', 'x|5"', 'y|"', 'z|6"']],
  ['a quoted comma', 'a,b\ncomma,","', ['a|b', 'comma|,']],
  ['an address in quotes', 'a,b\nAda,"1 High St\nLondon, UK"', ['a|b', 'Ada|1 High St\nLondon, UK']],
  ['a line break in quotes between tabs', 'a\tb\n1\t"x\ny"', ['a|b', '1|x\ny']],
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
  ['Site,Oslo\nYear,2024\n\n', ['Site, Oslo', 'Year, 2024']],
  ['Report,,\n,,\nSite,Oslo,\nYear,2024,\n,,\n', ['Report', 'Site, Oslo', 'Year, 2024']],
  ['Prices, 2024\n', ['Prices, 2024']],
  ['A\nB\nC\nD\nE\nF\n\n', [...'ABCDEF']]
])('the lines %j above a wider header are titles', async (top, titles) => {
  const page = await show(`${top}a,b,c\n1,2,3`)
  expect([page.texts('p'), lines(page)]).toEqual([titles, ['a|b|c', '1|2|3']])
})

test("the limit on cells holds for a page's files together", () => {
  const {root} = project({'a.csv': `a${',a'.repeat(99)}\n`.repeat(2251)})
  const processor = unified().use(remarkParse).use(csv)
  const file = new VFile({value: '[A](docs/a.csv)\n\n[B](docs/a.csv)', cwd: root})
  const {children} = processor.runSync(processor.parse(file), file)
  expect(children.map(({type}) => type)).toEqual(['table', 'paragraph'])
  expect(file.messages).toMatchObject([{line: 3, reason: expect.stringContaining('cells in all')}])
})

test.each([
  ['too many cells', '1,2,3,4,5,6,7,8\n'.repeat(500_000), /more than [\d,]+ cells/],
  ['a pointer', `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`, /git lfs pull/],
  ['a web page', '<!DOCTYPE html>\n<p>Not found, sorry</p>', /It holds HTML/],
  ['quotes that may be text', 'id,text\n1,"Hello\n2,plain\n3,is 5"', /quotes in rows 2 to 4 may enclose one cell/],
  ['quotes that are not doubled', 'a,b\n"say "hi", then go",2', /quotes in row 2 do not pair up/],
  ['thousands that are not quoted', 'Item,Cost\nTea,1,200\nRum,3,400', /one cell more than the header/],
  ['more commas than semicolons', 'a,b,c;d\ne,f,g;h', /Both commas and semicolons/],
  ['commas and tabs that fit', 'a,b\tc\nd,e\tf', /Both commas and tabs/],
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
