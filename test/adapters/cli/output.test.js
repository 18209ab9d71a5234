import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {expect, test} from 'vitest'
import {bin, project} from './project.js'

/** Sources, and what version 0.1 built from them. Its styles, script and fonts are cut short. */
const builtByFirstVersion = JSON.parse(fs.readFileSync(new URL('built-by-0.1.json', import.meta.url), 'utf8'))

const everything = (at) =>
  fs
    .readdirSync(at('.'), {recursive: true})
    .sort()
    .map((name) => [name, fs.statSync(at(name)).isFile() && fs.readFileSync(at(name), 'latin1')])

const book = {'docs/a.md': '![A](img/a.png)', 'docs/b.md': 'B', 'docs/img/a.png': 'picture'}

test.each([
  ['site', 'site/a.html'],
  ['site', 'site/index.html'],
  ['site', 'site/img/a.png'],
  ['site', 'site/img'],
  ['site', 'site/figura-assets/figura.css'],
  ['site', 'site/figura-assets/written.json'],
  ['.', 'index.html'],
  ['.', 'img/a.png'],
  ['docs', 'docs/b.html']
])("with --out %s, the user's %s is named, and nothing is written", (out, name) => {
  const {figura, at} = project({...book, [name]: '<body>Mine, about <meta name="generator" content="remark-figura">'})
  const before = everything(at)
  const {status, stderr} = figura('build', 'docs', '--out', out)
  expect([status, stderr.match(/^ {2}.*/gm)]).toEqual([2, [`  ${name}`]])
  expect(everything(at)).toEqual(before)
})

test('a folder, a link or a source that is in the way stays', () => {
  const {figura, at} = project({...book, 'docs/c.md': '![C](a.png)', 'docs/a.png': 'other', 'docs/img/a.html/x': ''})
  fs.symlinkSync(at('docs/b.md'), at('docs/img/b.html'))
  const before = everything(at)
  const {status, stderr} = figura('build', 'docs', '--out', 'docs/img')
  expect([status, stderr.match(/(?<=^ {2}docs.img.).*/gm)]).toEqual([2, ['a.html', 'b.html', 'a.png']])
  expect(everything(at)).toEqual(before)
})

test('builds among the sources, again and again, and leaves them as they were', () => {
  const files = {...book, 'docs/index.html': 'By hand'}
  const {figura, read} = project(files)
  expect([1, 2].map(() => figura('build', 'docs', '--out', 'docs').status)).toEqual([0, 0])
  for (const [name, content] of Object.entries(files)) expect(read(name)).toBe(content)
})

test('replaces its own copy of a picture, but not one that the user has put in its place', () => {
  const {figura, read, write} = project(book)
  const rebuild = (name, content) => {
    write(name, content)
    return [figura('build', 'docs', '--out', 'site').status, read('site/img/a.png')]
  }
  expect(rebuild('docs/img/a.png', 'one')).toEqual([0, 'one'])
  expect(rebuild('docs/img/a.png', 'two')).toEqual([0, 'two'])
  expect(rebuild('site/img/a.png', 'mine')).toEqual([2, 'mine'])
})

test('builds into a folder that version 0.1 built', () => {
  const {figura, read, write} = project({...builtByFirstVersion, 'site/mine.png': 'mine'})
  const copies = {
    "docs/it's map.png": "site/it's map.png",
    'art/logo.svg': 'site/figura-assets/files/art/logo.svg',
    'docs/part/wide.png': 'site/part/wide.png'
  }
  for (const original of Object.keys(copies)) write(original, 'new')
  expect(figura('build', 'docs', '--out', 'site')).toMatchObject({status: 0, stderr: ''})
  expect(Object.values(copies).map(read)).toEqual(['new', 'new', 'new'])
  expect(read('site/figura-assets/figura.css')).toContain('.katex')

  // This one had not changed in the first build.
  write('docs/part/paper.pdf', 'newer')
  expect([figura('build', 'docs', '--out', 'site').status, read('site/part/paper.pdf')]).toEqual([0, 'newer'])
  write('docs/c.md', '![C](mine.png)')
  write('docs/mine.png', 'other')
  expect([figura('build', 'docs', '--out', 'site').status, read('site/mine.png')]).toEqual([2, 'mine'])
})

test.runIf(process.platform !== 'win32')('a write that fails leaves the earlier build whole', () => {
  const {figura, at, write} = project(book)
  figura('build', 'docs', '--out', 'site')
  write('docs/a.md', 'Short')
  write('docs/b.md', 'Long '.repeat(10_000))
  const before = everything(at)
  const command = ['-c', 'ulimit -f 16; exec "$@"', 'sh', process.execPath, bin, 'build', 'docs', '--out', 'site']
  const {status, stderr} = spawnSync('sh', command, {cwd: at('.'), encoding: 'utf8'})
  expect([status, stderr]).toEqual([2, 'figura: Cannot write site/b.html: file too large.\n'])
  expect(everything(at)).toEqual(before)
})
