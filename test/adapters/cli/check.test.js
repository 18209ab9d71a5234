import fs from 'node:fs'
import {expect, test} from 'vitest'
import {problems, project} from './project.js'

test('reads its paths as one site', () => {
  const {figura} = project({
    'docs/a.md': 'See fig:map and tbl:prices.',
    'docs/deep/b.mdx': '<Note>\n\n![Map #map](map.png)\n\n</Note>',
    'docs/deep/map.png': '',
    'docs/node_modules/c.md': 'fig:nothing',
    'docs/.drafts/d.md': 'fig:nothing',
    'e.md': '[Prices](prices.csv)\n\n>> Prices #prices',
    'prices.csv': 'a;b\n1;2'
  })
  expect(figura('check', 'docs', 'e.md', 'docs/a.md')).toMatchObject({status: 0, stdout: 'No problems in 3 pages.\n'})
  expect(figura('check', '.', '--json')).toMatchObject({status: 0, stdout: '[]\n'})
})

test('prints each problem with its place, and exits with 1', () => {
  const {figura} = project({
    'a.md': '---\ntitle: A\nfigura: {chapter: []}\n---\n\n![Map #map](m.png)\n\nSee fig:mpa.',
    'm.png': ''
  })
  const {status, stdout} = figura('check', 'a.md')
  expect(status).toBe(1)
  expect(stdout).toMatch(
    /^a\.md\n3:1-3:7 +warning .* invalid-option .*\n8:5-8:12 +warning .*fig:map.* unknown-reference/
  )
  expect(JSON.parse(figura('check', 'a.md', '--json').stdout)[1]).toEqual({
    file: 'a.md',
    line: 8,
    column: 5,
    ruleId: 'unknown-reference',
    reason: expect.stringContaining('fig:map'),
    fatal: false
  })
})

test('goes on after a file that it cannot read or parse, in natural order', () => {
  const {figura} = project({
    'ch10.md': '$\\frac{$',
    'ch2.mdx': 'Text\n\n<a b=>',
    'ch1.md': Buffer.alloc(64, 1),
    'Ch3.md': '[Gone](gone.csv)'
  })
  const result = figura('check', 'ch10.md', '.', '--json')
  expect(result.status).toBe(1)
  expect(problems(result)).toEqual([
    'ch1.md:1 unreadable-file',
    'ch2.mdx:3 unexpected-character',
    'Ch3.md:1 unreadable-file',
    'ch10.md:1 invalid-math'
  ])
})

test('onProblem hides a rule, or makes errors of all its problems', () => {
  const {figura} = project({
    'a.md': 'fig:a\n\nfig:b\n\n$\\frac{$',
    'c.json': '{"onProblem": {"unknown-reference": "throw", "invalid-math": "ignore"}}'
  })
  const found = JSON.parse(figura('check', '.', '--config', 'c.json', '--json').stdout)
  expect(found.map(({line, fatal}) => `${line} ${fatal}`)).toEqual(['1 true', '3 true'])
})

test('a folder that links to itself is read once', () => {
  const {figura, at} = project({'docs/a.md': '![A #a](a.png)', 'docs/b.md': 'fig:a', 'docs/a.png': ''})
  fs.symlinkSync(at('docs'), at('docs/again'))
  expect(figura('check', 'docs').stdout).toBe('No problems in 2 pages.\n')
})

test('reports front matter that is no YAML', () => {
  const {figura} = project({'a.md': '---\ntitle: Tides: a guide\n---\nText', 'b.md': '---\n# Nothing yet\n---\nText'})
  expect(problems(figura('check', '.', '--json'))).toEqual(['a.md:1 invalid-option'])
})

test('reports the missing files that relative paths name, and nothing that a site may provide', () => {
  const {figura} = project({
    'docs/a.md': [
      '![A](gone.png)',
      '[Paper](gone.pdf#page=2) and [a page](./gone.md)',
      '<video poster="gone.jpg"></video>',
      '[Data](gone.csv)',
      '![Demo](gone.mp4)',
      '![B](/img/b.png) [route](../api/v1.2) [page](b.html) [folder](../art/) [notes](../notes.txt) [draft](../draft.md)',
      '<img src="{{ site.url }}/a.png"> `![code](gone.png)`'
    ].join('\n\n'),
    'docs/b.mdx': "<Chart data={1 + 1} /> {a}\n\n<img src={require('./gone.png').default} />\n\n![C](@site/c.png)",
    ...Object.fromEntries(['art/a.png', 'notes.txt', 'draft.md'].map((name) => [name, '']))
  })
  const places = ['a.md:1', 'a.md:3', 'a.md:3', 'a.md:5', 'a.md:7', 'a.md:9', 'b.mdx:3']
  expect(problems(figura('check', 'docs', '--json'))).toEqual(places.map((place) => `docs/${place} unreadable-file`))
})

test.runIf(process.platform === 'linux')('reports a file that cannot be opened, whatever its name', () => {
  const {figura, at} = project({'a.md': 'A'})
  fs.symlinkSync(at('gone.md'), at('broken.md'))
  fs.writeFileSync(Buffer.concat([Buffer.from(at('caf')), Buffer.from('é.md', 'latin1')]), 'Text')
  const reasons = JSON.parse(figura('check', '.', '--json').stdout).map(({reason}) => reason)
  expect(reasons).toEqual([
    expect.stringContaining('name is not in UTF-8'),
    expect.stringContaining('leads to no file')
  ])
})

test('escapes the control characters in a message', () => {
  const {figura} = project({'a\u009b.md': '![A](%1B[2J%0A%E2%80%AE.png)'})
  const [text, json] = [figura('check', '.').stdout, figura('check', '.', '--json').stdout]
  expect(text).toMatch(/^a\\u009b\.md\n.*`\\u001b\[2J\\n\\u202e\.png` is missing/)
  expect(json).toMatch(/^[ -~\n]+$/)
  expect(JSON.parse(json)[0].file).toBe('a\u009b.md')
})
