import figura from 'remark-figura'
import {expect, onTestFinished, test, vi} from 'vitest'
import {viaMarkdown, viaMdx} from '../../support/render.js'
import {cellsOf, project} from './project.js'

const after = [figura]

test.each([viaMarkdown, viaMdx])('a table with a title is captioned, and its cells stay text: %o', async (via) => {
  const cells = ['*a*', '<b>{b}</b>', '$x$', 'tbl:t', '@fig-a', '![c](c.png)', '&amp;', 'a\\|b', '{#tbl:x}']
  const {render} = project({'data.csv': `From tbl:t\n${cells.join()}\n${cells.join()}`})
  const page = await render('[Data](data.csv)\n\n>> Signs #t\n\nSee tbl:t.', {via, after})
  expect(cellsOf(page)).toEqual([cells, cells])
  expect(page.texts('figure:has(table) > figcaption')).toEqual(['Table 1: Signs'])
  expect([page.texts('p'), page.rules]).toEqual([['From tbl:t', 'See Table 1.'], []])
})

test('where the host drops messages, each problem is printed once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const {render} = project({})
  const host = () => (_, file) => {
    file.data.figuraHost = {dropsMessages: true}
  }
  const compile = () => render('[Data](data.csv)\n\nfig:a', {before: [host], after})
  await compile()
  await compile()
  expect(warn.mock.calls.join('\n').split('\n')).toEqual([
    expect.stringMatching(/page\.md:1:1 .*unreadable-file/),
    expect.stringMatching(/page\.md:3:1 .*unknown-reference/)
  ])
})
