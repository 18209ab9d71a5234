import fs from 'node:fs'
import {expect, test} from 'vitest'
import {project} from './project.js'

const problems = ({stdout}) => JSON.parse(stdout).map(({file, line, ruleId}) => `${file}:${line} ${ruleId}`)

test('reads its paths as one site', () => {
  const {figura} = project({
    'docs/a.md': 'See fig:map and tbl:prices.',
    'docs/deep/b.mdx': '<Note>\n\n![Map #map](map.png)\n\n</Note>',
    'docs/node_modules/c.md': 'fig:nothing',
    'docs/.drafts/d.md': 'fig:nothing',
    'e.md': '[Prices](prices.csv)\n\n>> Prices #prices',
    'prices.csv': 'a;b\n1;2'
  })
  expect(figura('check', 'docs', 'e.md', 'docs/a.md')).toMatchObject({status: 0, stdout: 'No problems in 3 pages.\n'})
  expect(figura('check', '.', '--json')).toMatchObject({status: 0, stdout: '[]\n'})
})

test('prints each problem with its place, and exits with 1', () => {
  const {figura} = project({'a.md': '---\ntitle: A\nfigura: {chapter: []}\n---\n\n![Map #map](m.png)\n\nSee fig:mpa.'})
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
  const {figura, at} = project({'docs/a.md': '![A #a](a.png)', 'docs/b.md': 'fig:a'})
  fs.symlinkSync(at('docs'), at('docs/again'))
  fs.symlinkSync(at('gone.md'), at('docs/broken.md'))
  expect(figura('check', 'docs').stdout).toBe('No problems in 2 pages.\n')
})

test('reports front matter that it has to leave out', () => {
  const {figura} = project({'a.md': '---\ntitle: Tides: a guide\n---\nText', 'b.md': '---\n# Nothing yet\n---\nText'})
  expect(problems(figura('check', '.', '--json'))).toEqual(['a.md:1 invalid-option'])
})
