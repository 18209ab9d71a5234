import {spawnSync} from 'node:child_process'
import {expect, test} from 'vitest'
import {bin, manifest, project} from './project.js'

test('--help and --version', () => {
  const {figura} = project({})
  expect(figura('build', '--help')).toMatchObject({status: 0, stdout: expect.stringContaining('--out DIR')})
  expect(figura('--version')).toMatchObject({status: 0, stdout: `${manifest.version}\n`})
})

test.each([
  ['', 'Give a command'],
  ['lint a.md', 'Unknown command `lint`'],
  ['check', 'needs a file or folder'],
  ['check a.md --jsno', 'Did you mean `--json`?'],
  ['check a.md --json=1', 'takes no value'],
  ['check a.md --config --json', '`--config` needs a path'],
  ['check a.md --out site', 'takes no `--out`'],
  ['build a.md', 'needs `--out DIR`'],
  ['build a.md --out a.md', 'a.md is a file'],
  ['check a.md --format mxd', 'Unknown format `mxd`'],
  ['check a.md --only a.md', '`--only` is for `build`'],
  ['build a.md --out site --only data', '`--only data` matches none'],
  ['check missing', 'There is no file or folder missing'],
  ['check data', 'There is no .md or .mdx file in data'],
  ['check data/broken.json', 'is not Markdown'],
  ['check a.md --config none.json', 'none.json. There is no such file'],
  ['check a.md --config data/broken.json', "It is not JSON: invalid character '}' at 2:11"],
  ['check a.md --config data/typo.json', 'Did you mean `numbering`?'],
  ['check a.md --config data/named.mjs', 'no default export']
])('`figura %s` exits with 2 and says why', (call, reason) => {
  const {status, stdout, stderr} = project({
    'a.md': 'Text',
    'data/broken.json': '{\n"prefix": }',
    'data/typo.json': '{"numberign": false}',
    'data/named.mjs': 'export const prefix = "Fig."'
  }).figura(...call.split(' ').filter(Boolean))
  expect({status, stdout}).toEqual({status: 2, stdout: ''})
  expect(stderr).toContain(reason)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test.each([
  ['c.json', Buffer.from('\uFEFF{\r\n  // Short\r\n  "prefix": "Pláte",\r\n}', 'utf16le')],
  ['c.mjs', 'export default await Promise.resolve({prefix: "Pláte", exclude: [/badge/]})'],
  ['c.cjs', 'module.exports = {prefix: "Pláte"}']
])('reads its options from %s', (name, content) => {
  const {figura, page} = project({'a.md': '![A](https://example.com/a.png)', [name]: content})
  figura('build', 'a.md', '--out', 'site', '--config', name)
  expect(page('site/a.html').texts('figcaption')).toEqual(['Pláte 1: A'])
})

test('shows progress on a terminal once a run has taken a while, and nowhere else', () => {
  const {at} = project({
    'a.md': 'A',
    'b.md': 'B',
    'slow.mjs': 'await new Promise((resolve) => setTimeout(resolve, 500)); export default {}',
    'terminal.cjs': 'process.stderr.isTTY = true'
  })
  const run = (...flags) =>
    spawnSync(process.execPath, [...flags, bin, 'check', '.', '--config', 'slow.mjs'], {cwd: at('.'), encoding: 'utf8'})
  expect(run('--require', './terminal.cjs').stderr).toContain('\rReading page 2 of 2\r\u001B[K')
  expect(run().stderr).toBe('')
})
