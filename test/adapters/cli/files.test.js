import fs from 'node:fs'
import {expect, test} from 'vitest'
import {project} from './project.js'

test('copies what the pages show and link to', () => {
  const {figura, list, page} = project({
    'docs/a.md': [
      '![A](<caf\u00e9 1.png?v=2>) ![B](../static/b.svg) [Paper](paper.pdf)',
      '![Demo](demo.mp4)',
      '<picture><source srcset="c,1.png 1x, ../static/b.svg 2x"><img src="c,1.png"></picture>'
    ].join('\n\n'),
    ...Object.fromEntries(
      ['cafe\u0301 1.png', '../static/b.svg', 'paper.pdf', 'demo.mp4', 'c,1.png', 'unused.png'].map((name) => [
        `docs/${name}`,
        name
      ])
    )
  })
  expect(figura('build', 'docs', '--out', 'site').stderr).toBe('')
  const moved = 'figura-assets/files/static/b.svg'
  expect(list('site')).toEqual(['a.html', 'c,1.png', 'cafe\u0301 1.png', 'demo.mp4', moved, 'paper.pdf'])
  const {attributes} = page('site/a.html')
  expect(attributes('p > img', 'src').slice(0, 2)).toEqual(['cafe%CC%81%201.png?v=2', moved])
  expect(attributes('source', 'srcset')).toEqual([`c%2C1.png 1x, ${moved} 2x`])
})

test('copies nothing private, and says why', () => {
  const links = ['../../outside.png', 'link.png', '.env', '../notes.txt', '../draft.md', 'gone.png']
  const {figura, list, at} = project({
    'docs/a.md': links.map((link) => `![](${link})`).join('\n\n'),
    ...Object.fromEntries(['../outside.png', 'docs/.env', 'notes.txt', 'draft.md'].map((name) => [name, 'private']))
  })
  fs.symlinkSync(at('../outside.png'), at('docs/link.png'))
  const {status, stdout} = figura('build', 'docs', '--out', 'site', '--json')
  expect(JSON.parse(stdout).map(({reason}) => reason.split('. ')[1])).toEqual([
    ...Array(2).fill('It lies outside the project'),
    ...Array(2).fill("It is hidden, or outside the pages' folder"),
    'It is not one of the pages',
    'There is no such file'
  ])
  expect(list('site')).toEqual(['a.html'])
  expect(status).toBe(0)
})

test('reads pages in any encoding, with any line ends', () => {
  const text = '---\ntitle: Café\n---\n\n![Crème #a](https://example.com/a.png)\n'
  const {figura, page} = project({
    'a.md': Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'b.MD': Buffer.from(text.replaceAll('\n', '\r'), 'latin1'),
    'c.markdown': `\uFEFF${text}`
  })
  figura('build', '.', '--out', 'site')
  for (const name of 'abc') {
    expect(page(`site/${name}.html`).texts('h1, figcaption')).toEqual(['Café', 'Figure 1: Crème'])
  }
})

test.each(['a.mdx', 'A.mdx'])('refuses a.md beside %s, and writes nothing', (other) => {
  const {figura, at} = project({'a.md': 'One', [other]: 'Two'})
  const {status, stderr} = figura('build', '.', '--out', 'site')
  expect(status).toBe(2)
  expect(stderr).toContain(`a.md and ${other} would both be written`)
  expect(fs.existsSync(at('site'))).toBe(false)
})

test('builds among the sources, again and again, and leaves them as they were', () => {
  const files = {'a.md': '![A](a.png)', 'b.md': 'B', 'a.png': 'picture', 'index.html': 'By hand'}
  const {figura, read} = project(files)
  expect([1, 2].map(() => figura('build', '.', '--out', '.').status)).toEqual([0, 0])
  for (const [name, content] of Object.entries(files)) expect(read(name)).toBe(content)
})

test('refuses to replace a hand-written page, or a picture among the sources', () => {
  const {figura, read} = project({
    'a.md': '![A](a.png) ![B](img/a.png)',
    'a.html': 'By hand',
    'a.png': 'one',
    'img/a.png': 'two'
  })
  expect(figura('build', '.', '--out', '.')).toMatchObject({status: 2, stderr: expect.stringContaining('a.html')})
  expect(figura('build', '.', '--out', 'img')).toMatchObject({status: 2, stderr: expect.stringContaining('a.png')})
  expect([read('a.html'), read('img/a.png')]).toEqual(['By hand', 'two'])
})

test('does not write through a link to a source', () => {
  const {figura, read, at} = project({'docs/a.md': 'A', 'docs/b.md': 'B', 'site/old.html': ''})
  fs.symlinkSync(at('docs/a.md'), at('site/a.html'))
  fs.linkSync(at('docs/b.md'), at('site/b.html'))
  expect(figura('build', 'docs', '--out', 'site').status).toBe(0)
  expect([read('docs/a.md'), read('docs/b.md')]).toEqual(['A', 'B'])
})
