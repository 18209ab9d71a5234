import remarkDirective from 'remark-directive'
import figura from 'remark-figura'
import {expect, test} from 'vitest'
import {everywhere, markdown, mdx, viaMarkdown, viaMdx} from '../../support/render.js'

everywhere('several images under one caption are one figure', async (render) => {
  const page = await render('![Cat](a.png) ![Dog](b.png)\n\n>> Pets')
  expect([page.count('figure'), page.attributes('.figure-group > img', 'alt')]).toEqual([1, ['Cat', 'Dog']])
})

everywhere('one tag makes each image a subfigure', async (render) => {
  const page = await render('![A](a.png)\n![B #b](b.png)\n![](c.png)\n\n>> All #all\n\n![Next](n.png)\n\nfig:b')
  expect(page.texts('figcaption')).toEqual(['(a) A', '(b) B', '(c)', 'Figure 1: All', 'Figure 2: Next'])
  expect(page.attributes('figure.subfigure', 'id')).toEqual(['fig-1a', 'fig-b', 'fig-1c'])
  expect(page.texts('a')).toEqual(['Figure 1b'])
})

test('after z comes aa', async () => {
  const images = Array.from({length: 28}, (_, index) => `![I #i${index}](a.png)`).join('\n')
  expect((await markdown(`${images}\n\n>> Many\n\n[@fig:i27; @fig:i25; @fig:i26]`)).texts('p')).toEqual([
    'Figures 1z–1ab'
  ])
})

test.each([viaMarkdown, viaMdx])('a figure directive groups any blocks', async (render) => {
  const source = ':::figure[Code *and* result]{#both columns=2 .wide}\n```js\na\n```\n\n![Plot](p.png)\n:::\n\nfig:both'
  const page = await render(source, [figura, remarkDirective])
  expect(page.texts('figure#fig-both.wide > figcaption')).toEqual(['Figure 1: Code and result'])
  expect(page.count('.figure-group[data-columns=2] > :is(pre, img)')).toBe(2)
})

everywhere("Quarto's groups, with or without blank lines", async (render) => {
  const page = await render(
    '::: {#fig-p layout-ncol=2}\n![Low](l.png){#fig-low}\n\n![High](h.png){#fig-high}\n\nBoth\n:::\n\n::: {layout-ncol=2}\n\n![Own](o.png)\n\n:::\n\n@fig-high'
  )
  expect(page.texts('figcaption')).toEqual(['(a) Low', '(b) High', 'Figure 1: Both', 'Figure 2: Own'])
  expect(page.attributes('.figure-group', 'data-columns')).toEqual(['2', '2'])
  expect(page.texts('p')).toEqual(['Figure 1b'])
})

everywhere("Quarto's subtables", async (render) => {
  const table = '| A |\n| - |\n| 1 |'
  const page = await render(
    `::: {#tbl-all}\n\n${table}\n\n: One {#tbl-one}\n\n${table}\n\n: Two\n\nBoth\n\n:::\n\n@tbl-one`
  )
  expect(page.texts('figcaption')).toEqual(['Table 1: Both', '(a) One', '(b) Two'])
  expect(page.texts('a')).toEqual(['Table 1a'])
})

everywhere("pandoc-crossref's groups", async (render) => {
  const page = await render(
    '<div id="fig:p">\n![Low](l.png){#fig:low}\n\n![High](h.png)\n\nBoth\n</div>\n\n@Fig:low @fig:p'
  )
  expect(page.attributes('a', 'href')).toEqual(['#fig-low', '#fig-p'])
  expect(page.texts('figcaption')).toEqual(['(a) Low', '(b) High', 'Figure 1: Both'])
})

everywhere('an unclosed group stays as typed', async (render) => {
  const page = await render('::: {.callout-note}\nText\n:::\n\n::: {#fig-p}\n\nOpen')
  expect(page.texts('p')).toEqual(['Note', 'Text', '::: {#fig-p}', 'Open'])
})

everywhere('only known attributes reach the page', async (render) => {
  const page = await render(
    '![*Gauge*](g.png){#fig:1 .wide width=2in fig-align=right fig-alt="A *post* {x} <b>" onerror="x()"}\n\nA ![b](b.png){height=50%} c @fig:1'
  )
  expect(
    page
      .$('img')
      .toArray()
      .map(({attribs}) => attribs)
  ).toEqual([
    {src: 'g.png', alt: 'A *post* {x} <b>', width: '192', class: 'wide'},
    {src: 'b.png', alt: 'b', height: '50%'}
  ])
  expect(page.texts('#fig-1[data-align=right] figcaption em')).toEqual(['Gauge'])
  expect(page.texts('p')).toEqual(['A c Figure 1'])
})

everywhere('a listing takes its label and caption from its fence', async (render) => {
  const page = await render(
    '```{#lst-a .python lst-cap="The *fit*"}\na\n```\n\n```js {#lst:b caption="x {y} <z>"}\nb\n```\n\n```{python}\nc\n```'
  )
  expect(page.texts('figcaption')).toEqual(['Listing 1: The fit', 'Listing 2: x {y} <z>'])
  expect(page.attributes('pre > code', 'class')).toEqual(['language-python', 'language-js', 'language-{python}'])
})

everywhere('a malformed attribute list stays as typed', async (render) => {
  for (const list of ['{#fig-a width= and on', '{#fig:a #fig:b}', '{#not..a.tag}', '{. }', '{width="9}']) {
    expect((await render(`![a](a.png)${list}\n\n${list}`)).texts('p'), list).toEqual([list, list])
  }
})

test("other braces are still MDX's", async () => {
  const page = await mdx(
    'export const width = 3\n\n{width===3 ? "a" : "b"} ![i](i.png){1 + 1} {[1].map(alt=>alt)}\n\n<b>x</b> {width}'
  )
  expect(page.texts('body')).toEqual(['a 2 1 x 3'])
})
