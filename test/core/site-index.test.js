import fs from 'node:fs'
import {expect, test} from 'vitest'
import {markdown} from '../support/render.js'

// Saved by version 0.1.0. It must open in every later release, so it is never made again.
const saved = () => JSON.parse(fs.readFileSync(new URL('fixtures/site-index-1.json', import.meta.url), 'utf8'))

const render = (site) =>
  markdown(
    '![Low #low](l.png)\n\nSee fig:gauge.\n\n::list-of-figures{scope=site}',
    {numbering: 'continuous', site},
    {path: 'docs/b.md'}
  )

test('an index that was saved as version 1 opens', async () => {
  const page = await render(saved())
  expect([saved().version, page.attributes('p a', 'href'), page.texts('li'), page.rules]).toEqual([
    1,
    ['/a#fig-gauge'],
    ['Figure 1: A gauge, with $h_0$', 'Figure 2: Low'],
    []
  ])
})

test.each([
  [(site) => delete site.pages, '`site.pages` must be an array'],
  [(site) => site.pages.push(null), '`site.pages[2]` must be an object'],
  [(site) => delete site.pages[1].counted, '`site.pages[1].counted` must be an object of whole numbers'],
  [(site) => site.pages[0].targets[1].tags.push(3), '`site.pages[0].targets[1].tags[1]` must be a string'],
  [(site) => Object.assign(site.pages[0], {citations: {}}), '`site.pages[0].citations.keys` must be an array'],
  [(site) => Object.assign(site, {version: '1'}), '`site.version` must be 1 to 2'],
  [(site) => Object.assign(site, {version: 3, pages: 0}), 'a newer version of remark-figura made this index']
])('a damaged index throws one error that names the field: %#', async (damage, message) => {
  const site = saved()
  damage(site)
  await expect(render(site)).rejects.toThrow(message)
})
