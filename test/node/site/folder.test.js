import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {indexFolder} from 'remark-figura/site'
import {afterAll, expect, test} from 'vitest'

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'folder-'))
afterAll(() => fs.rmSync(root, {recursive: true}))

/** Writes a page with one figure for each name, under the given front matter. */
function write(pages) {
  const folder = fs.mkdtempSync(path.join(root, 'book-'))
  for (const [name, matter] of Object.entries(pages)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true})
    fs.writeFileSync(path.join(folder, name), `---\n${matter}\n---\n\n![A plot](a.png)`)
  }
  return folder
}

const urls = async (...given) => (await indexFolder(...given)).pages.map(({url}) => url)

test('pages are in the order of their front matter, and then of their names', async () => {
  const folder = write({
    '10.md': '',
    '2.mdx': '',
    'x.md': 'order: 3',
    'y.md': 'sidebar: {order: 2}',
    'z.md': 'sidebar_position: 1',
    'index.md': ''
  })
  const {pages} = await indexFolder(folder, {numbering: 'continuous'})
  expect(pages.map(({url, targets}) => `${url} ${targets[0].number}`).join()).toBe('/ 1,/z 2,/y 3,/x 4,/2 5,/10 6')
})

test("a folder's pages stay together, where its index page asks to be", async () => {
  const folder = write({'a.md': 'order: 2', 'b/x.md': 'order: 0', 'c/a.md': 'order: 0', 'c/index.md': 'order: 1'})
  expect(await urls(folder)).toEqual(['/c', '/c/a', '/a', '/b/x'])
})

test('partials, hidden files, other files and links in a circle are left out', async () => {
  const folder = write({'a.md': '', '_b.md': '', '.c/d.md': '', 'e.txt': '', 'node_modules/f.md': ''})
  fs.symlinkSync(folder, path.join(folder, 'loop'))
  expect(await urls(pathToFileURL(folder))).toEqual(['/a'])
})

test.each(['/docs', '/docs/', 'docs'])('URLs come from the paths and the base %s', async (base) => {
  const folder = write({'a b#.md': '', 'guide/page.mdx': ''})
  expect((await urls(folder, {}, {base})).sort()).toEqual(['/docs/a%20b%23', '/docs/guide/page'])
})

test("in Next's app folder, a folder's page is `page`, and groups are no part of a URL", async () => {
  const folder = write({'app/a/page.mdx': 'order: 2', 'app/b/page.mdx': 'order: 1', 'app/(more)/c/page.mdx': ''})
  expect(await urls(path.join(folder, 'app'))).toEqual(['/b', '/a', '/c'])
})

test('a wrong folder or option names the nearest right one', async () => {
  const folder = write({'content/docs/a.md': '', 'public/b.md': ''})
  await expect(indexFolder(path.join(folder, 'contnt/doc'))).rejects.toThrow(
    `mean \`${path.join(folder, 'content/docs')}\``
  )
  await expect(indexFolder(folder, {}, {bse: '/'})).rejects.toThrow('Did you mean `base`?')
})
