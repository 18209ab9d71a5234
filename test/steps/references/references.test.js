import remarkDirective from 'remark-directive'
import figura from 'remark-figura'
import {expect, test} from 'vitest'
import {everywhere, htmlProcessor, inspect, markdown, viaMarkdown} from '../../support/render.js'

const figures = [...'abcde'].map((tag) => `![${tag.toUpperCase()} #${tag}](a.png)`).join('\n\n')
const targets = `\n\n${figures}\n\n| T |\n| - |\n| 1 |\n\n: T #t`

const readings = {
  'fig:a, Fig:a, @fig:a, @Fig-a, [@fig:a], [](#fig-a)': 'Figure 1, Figure 1, Figure 1, Figure 1, Figure 1, Figure 1',
  '[-@fig:b] [Plate @fig:b] [the map](fig:c) [*map %s*](fig:c)': '2 Plate 2 the map map 3',
  '[@fig:b; @fig:a; @fig:b]': 'Figures 1 and 2',
  '[@fig:e; @fig:a;@fig:c; @fig:b]': 'Figures 1–3 and 5',
  '[@fig:a; @fig:c; @fig:e]': 'Figures 1, 3, and 5',
  '[@fig:a; @tbl:t; @fig:b]': 'Figures 1 and 2 and Table 1',
  '[Plates @fig:a; @fig:b] [-@fig:a; -@fig:b]': 'Plates 1 and 2 1 and 2',
  '(fig:a). "fig:b", _fig:c_: fig:a: fig:a/fig:b fig:a[1]':
    '(Figure 1). "Figure 2", Figure 3: Figure 1: Figure 1/Figure 2 Figure 1[1]',
  '见fig:a和fig:b中': '见Figure 1和Figure 2中',
  '[@fig:a, p. 3]': 'Figure 1, p. 3'
}
for (const [typed, reading] of Object.entries(readings)) {
  everywhere(typed, async (render) => {
    const page = await render(typed + targets)
    expect([page.texts('p'), page.rules]).toEqual([[reading], []])
  })
}

everywhere('what is no reference stays text, and is not reported', async (render) => {
  const typed = 'fig\\:a \\@fig-a `fig:a` img/fig:a my-fig:a me@fig-a [@knuth84] fig:12 fig: a https://x.org/?q=1,fig:a'
  const page = await render(typed + targets)
  expect([page.count('a.figure-ref'), page.rules]).toEqual([0, []])
  expect(page.texts('p')).toEqual([typed.replace(/[\\`]/g, '')])
})

test('a directive after any other word is left to its own plugin', async () => {
  const page = await viaMarkdown(`config:a std::b${targets}`, [remarkDirective, figura])
  expect([page.count('a'), page.texts('p')[0]]).toEqual([0, 'config'])
  expect(page.html).toContain('std::b')
})

test('a tree that was parsed without the preset gives the same, with its source or without', () => {
  const source = `See fig:a[1] and config:b.${targets}`
  const processor = htmlProcessor([figura])
  for (const file of [source, undefined]) {
    const page = inspect(processor.stringify(processor.runSync(htmlProcessor([remarkDirective]).parse(source), file)))
    expect(page.texts('p')[0]).toBe('See Figure 1[1] and config')
  }
})

test('an escape holds after another plugin has split the text', async () => {
  const page = await markdown(`Write to **x**:me@example.com: fig\\:a, fig:b${targets}`)
  expect(page.texts('a.figure-ref')).toEqual(['Figure 2'])
})

everywhere('they work in headings, cells, footnotes and elements, and are text in a link', async (render) => {
  const page = await render(
    `## On fig:a\n\n| fig:b |\n| - |\n\nNote[^1] [see fig:c](/x)\n\n<div>fig:d <code>fig:d</code></div>\n\n[^1]: fig:e${targets}`
  )
  expect(page.texts('a.figure-ref')).toEqual(['Figure 1', 'Figure 2', 'Figure 4', 'Figure 5'])
  expect([page.texts('a[href="/x"]'), page.texts('code'), page.count('a a')]).toEqual([['see Figure 3'], ['fig:d'], 0])
})

everywhere('an unknown one stays as typed, with its place and the nearest tag', async (render) => {
  const page = await render(
    '![A #harbour](a.png)\n\n> See\n> &amp; fig:harbor, tbl:harbour\n\n[@fig:harbour; @fig:x] [map](fig:x)'
  )
  expect(page.texts('p')).toEqual(['See & fig:harbor, tbl:harbour', '[@fig:harbour; @fig:x] [map](fig:x)'])
  expect(page.messages.map(({line, column, source}) => `${source} ${line}:${column}`)).toEqual(
    ['4:9', '4:21', '6:1', '6:24'].map((place) => `remark-figura ${place}`)
  )
  expect(page.messages.map(({expected}) => expected)).toEqual([['fig:harbour'], ['fig:harbour'], undefined, undefined])
  expect(page.messages[0].reason).toContain('Did you mean `fig:harbour`?')
  expect(page.messages[2].reason).not.toContain('Did you mean')
  expect(page.count('a')).toBe(0)
})

test('a tag used twice names both places, and the first wins', async () => {
  const page = await markdown('![Old #map](a.png)\n\n![New #map](b.png)\n\n![T #tbl:map](c.png)\n\nfig:map')
  expect(page.messages.map(({reason}) => reason)).toEqual([expect.stringMatching(/`fig:map`.* 1:1 .* 3:1/)])
  expect([page.attributes('figure', 'id'), page.texts('a')]).toEqual([
    ['fig-map', 'fig-map-1', 'tbl-map'],
    ['Figure 1']
  ])
})

everywhere('lists of figures and tables', async (render) => {
  const page = await render(
    '::list-of-figures\n\n\\listoftables\n\n![A $x$ [l](/l) #a](a.png)\n\n![Like fig:a](b.png)\n\n![C](c.png){.unnumbered}\n\n![#tbl:t](t.png)'
  )
  expect(page.texts('ul.figure-list > li > a')).toEqual(['Figure 1: A $x$ l', 'Figure 2: Like Figure 1', 'Table 1'])
  expect(page.attributes('.figure-list a', 'href')).toEqual(['#fig-a', '#fig-2', '#tbl-t'])
})

everywhere('a list for the site covers its page if there is no index', async (render) => {
  const page = await render('::list-of-figures{scope=site}\n\n![A](a.png)')
  expect([page.texts('li'), page.rules]).toEqual([['Figure 1: A'], ['missing-site-index']])
})

test('file.data.figures lists what is on the page', async () => {
  const {file} = await markdown('## H\n\n![*A* #a](a.png)\n\n![Like fig:a](b.png){.unnumbered}\n\n$$x$$ #e')
  expect(file.data.figures).toStrictEqual([
    {kind: 'figure', tag: 'a', id: 'fig-a', number: '1', caption: 'A'},
    {kind: 'figure', caption: 'Like Figure 1'},
    {kind: 'equation', tag: 'e', id: 'eq-e', number: '1', caption: ''}
  ])
})
