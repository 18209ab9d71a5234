import fs from 'node:fs'
import path from 'node:path'
import {indexSite} from 'remark-figura/site'
import {expect, test} from 'vitest'
import {cite, citing, project, works} from './support.js'

async function book(pages, options, presetOptions) {
  const root = project({...pages, 'refs.bib': fs.readFileSync(works)})
  const own = {bibliography: 'refs.bib', root, ...options}
  const listed = Object.keys(pages).map((name) => ({path: path.join(root, name), url: `/${name[0]}`}))
  const site = JSON.parse(JSON.stringify(await indexSite(listed, presetOptions, {remarkPlugins: [citing(own)]})))
  const render = (name, source = pages[name]) =>
    cite(source, own, {...presetOptions, site}, {path: path.join(root, name)})
  return {root, site, render}
}

const pages = {
  'a.md': '![After [@moor2001]](a.png)\n\n[@hale1998]',
  'b.md': '---\nnocite: "@abel2010"\n---\n\n[@hale:neap; @moor2001]\n\n::bibliography',
  'r.md': '::list-of-figures{scope=site}\n\n::bibliography{scope=site}'
}

test('one list has all that the book cites, and the same numbers as each page', async () => {
  const {render} = await book(pages, {csl: 'vancouver'})
  const [r, b, a] = [await render('r.md'), await render('b.md'), await render('a.md')]
  expect([a.texts('.citation'), b.texts('p')]).toEqual([['(1)', '(2)'], ['(1,3)']])
  expect(b.attributes('.citation a', 'href')).toEqual(['/r#ref-moor2001', '/r#ref-hale:neap'])
  expect(r.attributes('.csl-entry', 'id')).toEqual(['ref-moor2001', 'ref-hale1998', 'ref-hale:neap', 'ref-abel2010'])
  expect(r.texts('li')).toEqual(['Figure 1: After (1)'])
  expect([a.count('#refs'), b.count('#refs'), ...a.rules, ...b.rules, ...r.rules]).toEqual([0, 0])
})

test('two works of one year are told apart across pages, and an edit needs no other index', async () => {
  const {root, render} = await book(pages)
  expect((await render('a.md')).texts('p')).toEqual(['(Hale, 1998b)'])
  fs.writeFileSync(
    path.join(root, 'refs.bib'),
    String(fs.readFileSync(works)).replace('{30--41}, year = 1998', '{1}, year = 1999')
  )
  expect((await render('a.md')).texts('p')).toEqual(['(Hale, 1998)'])
})

test('without a list for the book, each page has its own', async () => {
  const page = await (await book({...pages, 'r.md': ''}, {csl: 'vancouver'})).render('b.md')
  expect([page.texts('p'), page.count('.csl-entry')]).toEqual([['(1,2)'], 3])
})

test('a page that cites other works than the index says is reported', async () => {
  const {render} = await book(pages)
  const page = await render('b.md', '[@{odd.key-}]')
  expect([page.texts('p'), page.rules]).toEqual([['(Port Authority, 2020)'], ['stale-index']])
})

test('a list for the book with no index covers its page, and says so', async () => {
  const page = await cite('[@abel2010]\n\n::bibliography{scope=site}')
  expect([page.count('.csl-entry'), page.rules]).toEqual([1, ['missing-site-index']])
})
