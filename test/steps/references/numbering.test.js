import figura from 'remark-figura'
import {expect, test} from 'vitest'
import {everywhere, htmlProcessor, inspect, markdown} from '../../support/render.js'

everywhere('per-section restarts at each ##, and a range stays within one', async (render) => {
  const page = await render(
    '![0](a.png)\n\n## One\n\n![A #a](a.png)\n\n![B #b](a.png)\n\n## Two\n\n### Deeper\n\n![C #c](a.png)\n\n$$x$$ #e\n\n[@fig:c; @fig:b; @fig:a]',
    {numbering: 'per-section'}
  )
  expect(page.attributes('figure', 'id')).toEqual(['fig-1', 'fig-a', 'fig-b', 'fig-c', 'eq-e'])
  expect([page.texts('.equation-number'), page.texts('p')]).toEqual([['(2.1)'], ['Figures 1.1, 1.2, and 2.1']])
})

everywhere('without numbers, a reference shows the caption', async (render) => {
  const page = await render(
    '![The *port*, by fig:b #a](a.png)\n\n![Sea, by fig:a #b](b.png)\n\n![Plain](c.png)\n\nfig:b',
    {numbering: false}
  )
  expect(page.texts('p')).toEqual(['Sea, by The port, by fig:b'])
  expect([page.attributes('figure', 'id'), page.count('.figure-label')]).toEqual([['fig-a', 'fig-b', undefined], 0])
})

test.each(['continuous', 'per-chapter'])('%s falls back to the page without an index', async (numbering) => {
  const page = await markdown('![A](a.png)\n\n![B](b.png)', {numbering})
  expect([page.texts('.figure-label'), page.rules]).toEqual([['Figure 1:', 'Figure 2:'], ['missing-site-index']])
})

test('no state passes from one file to the next', async () => {
  const processor = htmlProcessor([figura])
  const source = '## H\n\n![A #a](a.png)\n\nfig:a'
  const [first, second] = await Promise.all([processor.process(source), processor.process(source)])
  expect(String(second)).toBe(String(first))
  expect(inspect(String(await processor.process('fig:a'))).count('a')).toBe(0)
})

everywhere('kinds can be changed, added and removed', async (render) => {
  const kinds = {
    table: {name: 'Tab.', refPrefix: 'tab:', captionPosition: 'bottom'},
    map: {plural: 'Maps'},
    listing: false
  }
  const page = await render(
    '| A |\n| - |\n\n>> T #t\n\n![N #map:n](n.png)\n\n![S #map:s](s.png)\n\n```\na\n```\n\n>> Code\n\ntab:t [@map:n; @map:s] lst-x',
    {kinds}
  )
  expect(page.texts('figcaption:last-child')).toEqual(['Tab. 1: T', 'Map 1: N', 'Map 2: S', 'Code'])
  expect(page.texts('p')).toEqual(['Tab. 1 Maps 1 and 2 lst-x'])
})

test('a custom word is its own plural, and the kind wins over prefix', async () => {
  const source = '![A #a](a.png)\n\n![B #b](b.png)\n\n[@fig:a; @fig:b]'
  expect((await markdown(source, {prefix: 'Fig.'})).texts('p')).toEqual(['Fig. 1 and 2'])
  expect(
    (await markdown(source, {prefix: 'Fig.', kinds: {figure: {name: 'Plate', plural: 'Plates'}}})).texts('p')
  ).toEqual(['Plates 1 and 2'])
})
