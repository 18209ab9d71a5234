import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {indexSite} from 'remark-figura/site'
import {expect, onTestFinished, test} from 'vitest'
import {markdown} from '../../support/render.js'

const saved =
  '# Title\n\n## Aims\n\n![A "quiet" -- harbour :anchor: #a](a.png)\n\n![As fig:a](b.png)\n\n> [!LEMMA] #l\n\n$$x$$ #e\n'

async function build(edited, options = {numbering: 'continuous'}, indexed = options) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'figura-'))
  onTestFinished(() => fs.rmSync(folder, {recursive: true}))
  const [file, other] = ['a.md', 'b.md'].map((name) => path.join(folder, name))
  fs.writeFileSync(file, saved)
  fs.writeFileSync(other, '![B](b.png){#fig:b}')
  const site = await indexSite(
    [
      {path: other, url: '/b'},
      {path: file, url: '/a'}
    ],
    indexed
  )
  return markdown(edited, {...options, site}, {path: file})
}

test.each(['per-page', 'per-section', 'per-chapter', 'continuous', false])(
  'a right build reports nothing under %s',
  async (numbering) => {
    expect((await build(saved, {numbering})).rules).toEqual([])
  }
)

test('nor does an edit that no other page can see', async () => {
  expect(
    (await build(`${saved.replace('"quiet" --', '“quiet” –').replace(':anchor:', '⚓')}\nMore.\n\n## More`)).rules
  ).toEqual([])
})

test.each([
  ['a new figure', `![New](n.png)\n\n${saved}`],
  ['a figure that is gone', saved.replace('![As fig:a](b.png)', '')],
  ['another tag', saved.replace('#e', '#f')],
  ['another caption', saved.replace('harbour', 'bay')],
  ['a renamed heading', saved.replace('Aims', 'Goals')]
])('%s is reported once', async (_, edited) => {
  expect((await build(edited)).rules).toEqual(['stale-index'])
})

test.each([
  ['continuous', 'per-page'],
  ['per-page', 'per-section'],
  ['per-chapter', 'continuous']
])('%s with an index made for %s', async (numbering, indexed) => {
  const {messages} = await build(saved, {numbering}, {numbering: indexed})
  expect(messages.map(({ruleId, reason}) => [ruleId, reason])).toEqual([
    ['stale-index', expect.stringContaining('another `numbering`')]
  ])
})

test("a link to another page's label as written leads to its id", async () => {
  const page = await build(`${saved}\n[b](b.md#fig:b) [c](b.md#fig:c) [d](https://example.com/#fig:b)`)
  expect(page.attributes('p > a', 'href')).toEqual(['b.md#fig-b', 'b.md#fig:c', 'https://example.com/#fig:b'])
})
