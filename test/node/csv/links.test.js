import fs from 'node:fs'
import {pathToFileURL} from 'node:url'
import csv from 'remark-figura/csv'
import {expect, test} from 'vitest'
import {htmlProcessor, viaMdx} from '../../support/render.js'
import {cellsOf, project} from './project.js'

const content = 'a,b\n1,2\n'
const cells = [
  ['a', 'b'],
  ['1', '2']
]

test.each([
  ['data.csv', '[x](./data.csv?v=2#top)'],
  ['data.csv', '[x][d]\n\n[D]: data.csv'],
  ['data.csv', '> [x](data.csv)'],
  ['data.csv', '- Results:\n\n  [x](data.csv)'],
  ['../data/all.csv', '[x](../data/all.csv)'],
  ['..all.csv', '[x](..all.csv)'],
  ['my data.csv', '[x](<my data.csv>)'],
  ['my data.csv', '[x](my%20data.csv)'],
  ['100%.csv', '[x](100%.csv)'],
  ['caf\u00e9.csv', '[x](caf%C3%A9.csv)'],
  ['caf\u00e9.csv', '[x](cafe\u0301.csv)'],
  ['cafe\u0301.csv', '[x](caf\u00e9.csv)']
])('%j is found by %j', async (name, source) => {
  const {render} = project({[name]: content})
  expect(cellsOf(await render(source))).toEqual(cells)
  expect(cellsOf(await render(source, {via: viaMdx}))).toEqual(cells)
})

test.each([
  'See [x](data.csv)',
  '[x](data.csv) [y](data.csv)',
  '- [x](data.csv)',
  '# [x](data.csv)',
  '[x](/data.csv)',
  '[x](https://example.org/data.csv)',
  '[x](page.md?data.csv)'
])('%j stays a link', async (source) => {
  const page = await project({'data.csv': content}).render(source)
  expect([page.count('table'), page.texts('a')[0], page.rules]).toEqual([0, 'x', []])
})

test.each([
  ['missing.csv', /no such file/],
  ['folder.csv', /not a file/],
  ['large.csv', /larger than 10 MB/],
  ['../../outside.csv', /outside the project/],
  ['%2E%2E/%2E%2E/outside.csv', /outside the project/],
  ['../../missing.csv', /outside the project/],
  ['../../site-two/data.csv', /outside the project/],
  ['shortcut.csv', /outside the project/],
  ['up/outside.csv', /outside the project/],
  ['%00.csv', /no such file/]
])('%s stays a link and is reported', async (name, reason) => {
  const {at, render} = project({
    'folder.csv/a': '',
    'large.csv': '',
    '../../outside.csv': content,
    '../../site-two/data.csv': content
  })
  fs.truncateSync(at('large.csv'), 10 * 1024 * 1024 + 1)
  fs.symlinkSync(at('../../outside.csv'), at('shortcut.csv'))
  fs.symlinkSync(at('../..'), at('up'))
  const page = await render(`Text\n\n[x](${name})`)
  expect([page.count('table'), page.texts('p > a')]).toEqual([0, ['x']])
  expect(page.messages).toMatchObject([{source: 'remark-figura', ruleId: 'unreadable-file', line: 3, column: 1}])
  expect(page.messages[0].reason).toMatch(reason)
})

test('the root may be a URL, a symbolic link, or left to the working folder', async () => {
  const {root, at, render} = project({'data.csv': content})
  fs.symlinkSync(root, at('../../alias'))
  expect(cellsOf(await render('[x](data.csv)', {root: pathToFileURL(root)}))).toEqual(cells)
  expect(cellsOf(await render('[x](data.csv)', {root: at('../../alias')}))).toEqual(cells)
  const file = htmlProcessor([csv]).processSync({value: '[x](docs/data.csv)', cwd: root})
  expect(String(file)).toContain('<td>2</td>')
})

test('onProblem', async () => {
  const {render} = project({})
  await expect(render('[x](a.csv)', {onProblem: 'throw'})).rejects.toThrow(/Cannot show `a.csv`/)
  expect((await render('[x](a.csv)', {onProblem: {'unreadable-file': 'ignore'}})).rules).toEqual([])
})

test('a wrong option throws at once', () => {
  expect(() => htmlProcessor([[csv, {rot: '.'}]]).freeze()).toThrow(/Did you mean `root`/)
  expect(() => htmlProcessor([[csv, {onProblem: 'trow'}]]).freeze()).toThrow(/Did you mean 'throw'/)
})

test("the table has the paragraph's position", () => {
  const processor = htmlProcessor([csv])
  const file = {value: 'Text\n\n[x](docs/data.csv)', cwd: project({'data.csv': content}).root}
  const table = processor.runSync(processor.parse(file), file).children.at(-1)
  expect(table).toMatchObject({tagName: 'table', position: {start: {line: 3}, end: {column: 19}}})
})

test('a page lists the files that it depends on, missing ones too, for the caches', async () => {
  const {at, render} = project({'my data.csv': content})
  const {file} = await render('[x](my%20data.csv)\n\n[y](gone.csv)\n\n[z](<my data.csv>)')
  expect(file.data.figuraDependencies).toMatchObject({
    [at('my data.csv')]: expect.stringMatching(/^\d/),
    [at('gone.csv')]: 'missing'
  })
})
