import fs from 'node:fs'
import {expect, test} from 'vitest'
import {problems, project} from './project.js'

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

test('refuses a page that is a link to outside the project, or to a hidden file', () => {
  const {figura, at, list} = project({'docs/a.md': 'A', 'b.md': 'B', '.env': 'private', '../far/notes.md': 'private'})
  const links = {'b.md': 'b.md', 'env.md': '.env', far: '../far', 'notes.md': '../far/notes.md'}
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(at(target), at(`docs/${name}`))
  const result = figura('build', 'docs', '--out', 'site', '--json')
  expect(problems(result)).toEqual(['env.md', 'far', 'notes.md'].map((name) => `docs/${name}:1 unreadable-file`))
  expect([result.status, list('site')]).toEqual([1, ['a.html', 'b.html', 'index.html']])
})

test('reads Quarto and R Markdown, unless the Markdown that was made from one is beside it', () => {
  const {figura, list, page} = project({
    'a.qmd': '---\ntitle: 1984\n...\n\n[B](b.Rmd) [Source](c.qmd)',
    'b.Rmd': 'B',
    'c.qmd': 'Source',
    'c.md': 'Result'
  })
  expect(figura('build', '.', '--out', 'site').stderr).toBe('')
  expect(list('site')).toEqual(['a.html', 'b.html', 'c.html', 'c.qmd', 'index.html'])
  expect(page('site/a.html').attributes('main a', 'href')).toEqual(['b.html', 'c.qmd'])
  expect([page('site/a.html').texts('title, h1'), page('site/c.html').texts('main')]).toEqual([
    ['1984', '1984'],
    ['Result']
  ])
})

test('a page that is too large is shown as typed, and the others are built', () => {
  const body = '*a*\n\n'.repeat(400_000)
  const {figura, page, at} = project({'a.md': `---\ntitle: Vast\n---\n${body}<b>`, 'b.md': '*b*', 'c.md': ''})
  fs.truncateSync(at('c.md'), 2 ** 30)
  expect(problems(figura('build', '.', '--out', 'site', '--json'))).toEqual(['c.md:1 too-large', 'a.md:1 too-large'])
  expect(page('site/a.html').$('pre').text()).toBe(`${body}<b>\n`)
  expect([page('site/index.html').texts('main a'), page('site/b.html').texts('em')]).toEqual([['Vast', 'b'], ['b']])
})

test('a long table is whole on a page with raw HTML', () => {
  const {figura, page} = project({'a.md': '<b>Data</b>\n\n[Data](a.csv)', 'a.csv': `a,b\n${'1,2\n'.repeat(600)}`})
  figura('build', '.', '--out', 'site')
  expect(['b', 'tbody td', '[data-figura-held]'].map(page('site/a.html').count)).toEqual([1, 1200, 0])
})
