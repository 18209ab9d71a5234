// The built lint plugin in the real remark-cli, set up as the manual says.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {root} from '../../scripts/install.mjs'
import {project} from '../adapters/cli/project.js'
import {read} from '../support/manual.js'

const remarkrc = /```json\n(.*?)```/s.exec(read('docs/lint.md'))[1]

function remarkIn(files) {
  const folder = project({'.remarkrc.json': remarkrc, ...files})
  fs.mkdirSync(folder.at('node_modules'))
  fs.symlinkSync(root, folder.at('node_modules/remark-figura'), 'junction')
  for (const name of ['remark-frontmatter', 'remark-gfm'])
    fs.symlinkSync(path.join(root, 'node_modules', name), folder.at(`node_modules/${name}`), 'junction')
  const cli = path.join(root, 'node_modules/remark-cli/cli.js')
  const remark = (...words) =>
    spawnSync(process.execPath, [cli, '--no-color', ...words], {cwd: folder.at('.'), encoding: 'utf8'})
  return {...folder, remark}
}

test('--frail fails on a problem, and names its place and rule', () => {
  const {remark} = remarkIn({
    'good.md': '![A #harbour](a.png)\n',
    'bad.md': '![A #harbour](a.png)\n\nSee fig:harbor.\n'
  })
  expect(remark('good.md', '--frail').status).toBe(0)
  expect(remark('bad.md').status).toBe(0)
  const {status, stderr} = remark('.', '--frail')
  expect(status).toBe(1)
  expect(stderr).toMatch(/bad\.md\n3:5-3:15 +warning .*`fig:harbour`\? +unknown-reference remark-figura/)
})

test("--output applies remark's style and keeps our syntax", () => {
  const ours = [
    '![A *quiet* harbour #h](h.png){width=40%}',
    '> [!TIP]\n> See [@fig:h], \\eqref{eq:e} and not fig\\:h.',
    '\\begin{equation}\na_1\n+ b_1 \\label{eq:e}\n\\end{equation}'
  ].join('\n\n')
  const {remark, read} = remarkIn({'page.md': `- _item_\n\n${ours}\n`})
  expect(remark('.', '--output', '--frail').status).toBe(0)
  expect(read('page.md')).toBe(`* *item*\n\n${ours}\n`)
})
