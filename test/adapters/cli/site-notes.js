// A docs instance for a shared Docusaurus site, which `figura --format mdx` must read as the build does.
import {spawnSync} from 'node:child_process'
import {expect} from 'vitest'
import {plot} from '../../hosts/sample.js'
import {inspect} from '../../support/render.js'
import {bin} from './project.js'

const options = {numbering: 'continuous'}
const lines = (...blocks) => `${blocks.join('\n\n')}\n`

/** The source of its entry in the site's `plugins`. */
export const notesPlugin = `['content-docs', {
  id: 'notes', path: 'notes', routeBasePath: 'notes',
  beforeDefaultRemarkPlugins: [[require('remark-figura'), ${JSON.stringify(options)}]]
}]`

export const notesFiles = {
  'notes.json': JSON.stringify(options),
  'notes/plot.png': plot,
  'notes/a.md': lines(
    '---\nsidebar_position: 3\n---',
    '# Last',
    '<!-- fig:commented -->',
    '{/* fig:commented */}',
    '![Last #n-last](./plot.png)',
    'See fig:n-indented, fig:n-required, fig:n-unwrapped, sec:n-step and fig:n-lost.',
    ':::tip Mind fig:n-titled\n\n![Again #n-last](./plot.png)\n\n:::'
  ),
  'notes/part/_category_.json': '{"position": 2}',
  'notes/part/b.md': lines(
    '# Middle',
    '```mdx-code-block\n![Unwrapped #n-unwrapped](../plot.png)\n```',
    'So $\\frac{a}$ fails.'
  ),
  'notes/draft.md': lines('---\nsidebar_position: 0\ndraft: true\n---', '![Draft](./plot.png)'),
  'notes/z.md': lines(
    '---\nsidebar_position: 1\n---',
    '# First',
    '## Step {#n-step}',
    '<div>\n    ![Indented #n-indented](./plot.png)\n</div>',
    "<figure>\n<img src={require('./plot.png').default} />\n<figcaption>Required #n-required</figcaption>\n</figure>"
  )
}

/** `output` is what the site's cold build printed. */
export function expectCommandToAgree(site, output) {
  const figura = (...words) =>
    spawnSync(process.execPath, [bin, ...words, '--config', 'notes.json', '--json'], {
      cwd: site.folder,
      encoding: 'utf8'
    })
  const problemsOf = ({stdout}) =>
    JSON.parse(stdout)
      .map(({file, line, ruleId}) => `${file}:${line} ${ruleId}`)
      .sort()
  const printed = [...output.matchAll(/^\[remark-figura\] (notes\/\S+?:\d+):\d+ .*\((\S+)\)$/gm)]
    .map(([, place, rule]) => `${place} ${rule}`)
    .sort()
  expect(printed.map((problem) => problem.replace(/:\d+/, ''))).toEqual([
    'notes/a.md unknown-reference',
    'notes/a.md unknown-reference',
    'notes/a.md duplicate-tag',
    'notes/part/b.md invalid-math'
  ])
  const checked = problemsOf(figura('check', 'notes', '--format', 'mdx'))
  // Docusaurus takes out the fence of an `mdx-code-block`, and so miscounts the lines after it.
  const comparable = (problems) => problems.map((problem) => problem.replace(/(?<=b\.md):\d+/, ''))
  expect(comparable(checked)).toEqual(comparable(printed))
  expect(problemsOf(figura('check', 'notes'))).not.toEqual(checked)

  figura('build', 'notes', '--format', 'mdx', '--only', 'notes/a.md', '--out', 'chapter')
  const captions = ['Figure 4: Last', 'Figure 5: Again']
  expect(inspect(site.read('chapter/a.html')).texts('figcaption')).toEqual(captions)
  expect(site.page('notes/a').texts('figcaption')).toEqual(captions)
}
