import {expect, test} from 'vitest'
import {everywhere, markdown} from '../../support/render.js'

const table = '| A |\n| - |\n| 1 |'
const code = '```js\nrun()\n```'
const all = {captions: {blockquote: true, trailing: true, emphasis: true}}

const forms = {
  quote: ['![Alt](a.png)\n>> A *b* #t', '![Alt](a.png)\n\n> > A *b* #t', '<img src="a.png" alt="Alt" />\n>> A *b* #t'],
  figcaption: [
    '![Alt](a.png)\n<figcaption>A *b* #t</figcaption>',
    '<img src="a.png" alt="Alt" />\n<figcaption>\n  A *b* #t\n</figcaption>',
    '![Alt](a.png)\n\n<figcaption>\n\nA *b* #t\n\n</figcaption>'
  ],
  colon: ['![Alt](a.png)\n\n: A *b* #t', '![Alt](a.png)\n\n: A *b* {#fig-t}'],
  keyword: ['![Alt](a.png) caption: A *b* #t', '![Alt](a.png)\nCaption:A *b* #t', '![Alt](a.png)\n\nCAPTION: A *b* #t'],
  attribute: ['![Alt{caption=A *b* #t}](a.png)', '![Alt{caption="A *b*"} #t](a.png)'],
  blockquote: ['![Alt](a.png)\n\n> A *b* #t'],
  trailing: ['![Alt](a.png) A *b* #t'],
  emphasis: ['![Alt](a.png)\n_A *b* #t_', '![Alt](a.png)\n\n_A *b*_ #t']
}
for (const [form, sources] of Object.entries(forms)) {
  everywhere(`the ${form} form`, async (render) => {
    for (const source of sources) {
      const page = await render(source, {captions: {[form]: true}})
      expect(page.texts('#fig-t > figcaption'), source).toEqual(['Figure 1: A b'])
      expect([page.texts('figcaption em'), page.attributes('img', 'alt')], source).toEqual([['b'], ['Alt']])
      expect(page.count('p, blockquote'), source).toBe(0)
    }
  })

  test(`the ${form} form can be turned off`, async () => {
    const page = await markdown(sources[0], {captions: {[form]: false}})
    expect(page.texts('.figure-caption')).not.toContain('Figure 1: A b')
  })
}

everywhere('each kind counts on its own', async (render) => {
  const blocks = [table, code, '```mermaid\na\n```', '<div>\n\nText\n\n</div>', 'https://youtu.be/dqT-UlYlg1s', table]
  const page = await render(blocks.map((block) => `${block}\n\n>> C`).join('\n\n'))
  expect(page.texts('.figure-label')).toEqual([
    'Table 1:',
    'Listing 1:',
    'Figure 1:',
    'Figure 2:',
    'Figure 3:',
    'Table 2:'
  ])
  expect(page.attributes('figure:has(> figcaption:first-child)', 'id')).toEqual(['tbl-1', 'tbl-2'])
  expect(page.texts('#fig-2 > div > p')).toEqual(['Text'])
})

everywhere('a quote, a list and prose have no number without a tag', async (render) => {
  const page = await render('> Said.\n\n>> Quote\n\n- a\n\n>> List\n\nProse.\n\n>> Tagged #p')
  expect(page.texts('figcaption')).toEqual(['Quote', 'List', 'Figure 1: Tagged'])
  expect(page.attributes('figure', 'id')).toEqual([undefined, undefined, 'fig-p'])
})

everywhere('a long caption has paragraphs, and its tag may end the first or the last', async (render) => {
  const page = await render(`${code}\n>> One #a\n>>\n>> Two\n\n${code}\n>> Three\n>>\n>> #b`)
  expect(page.texts('#lst-a figcaption > p')).toEqual(['Listing 1: One', 'Two'])
  expect([page.texts('#lst-b figcaption'), page.count('#lst-b p')]).toEqual([['Listing 2: Three'], 0])
})

everywhere('>> with nothing to caption stays a nested quote', async (render, bare) => {
  for (const before of ['', '---\n\n', 'They wrote:\n\n', '> a\n', 'Mail:\n\n>> a\n\n', '## H\n\n']) {
    const source = `${before}>> b`.replace(/^---/, '***')
    expect((await render(source, {headings: false})).html, source).toBe((await bare(source)).html)
  }
  expect((await render('![A](a.png)\n\n>> One\n\n>> Two')).texts('blockquote blockquote')).toEqual(['Two'])
})

everywhere('a caption passes over a definition, and reaches into a sentence', async (render) => {
  const page = await render('![A][a]\n\n[a]: a.png\n\n>> One\n\nSee ![B](b.png) here.\n\n>> Two')
  expect(page.texts('figure:has(img) figcaption')).toEqual(['Figure 1: One', 'Figure 2: Two'])
  expect(page.texts('p')).toEqual(['See', 'here.'])
})

everywhere("a table's caption may be above, below, or on the next line", async (render) => {
  const page = await render(
    `: One\n\n${table}\n\nTable: Two\n\n${table}\n\nText\n\n${table}\n\n: Three\n\n${table}\n: Four | five\n\n${table}\n<figcaption>Six</figcaption>`
  )
  expect(page.texts('figcaption')).toEqual([
    'Table 1: One',
    'Table 2: Two',
    'Table 3: Three',
    'Table 4: Four | five',
    'Table 5: Six'
  ])
  expect(page.texts('td')).toEqual(['1', '1', '1', '1', '1'])
})

everywhere('what only looks like a caption stays', async (render, bare) => {
  const source =
    `Term\n\n: Definition\n\nCaption: no\n\n${code}\n\nTable: no\n\n${table}\n| : cell |\n| 2 |\n\n\\: escaped`.replace(
      'Table: no\n\n',
      'Table: no\n\nText\n\n'
    )
  expect((await render(source)).html).toBe((await bare(source)).html)
})

everywhere('several images each take the keyword caption under them', async (render) => {
  const page = await render('![a](a.png)\nCaption: One\n![b](b.png)\nCaption: Two\n![Three](c.png)', all)
  expect(page.texts('figcaption')).toEqual(['Figure 1: One', 'Figure 2: Two', 'Figure 3: Three'])
})

everywhere('a credit, with the default marker or another', async (render) => {
  const page = await render('> Less.\n>\n> @ An *architect*\n\n> More.\n>\n> @handle')
  expect(page.texts('[data-blockquote-container] > [data-blockquote-content]')).toEqual(['Less.'])
  expect(page.texts('figcaption[data-blockquote-credit]')).toEqual(['An architect'])
  expect((await render('> Less.\n>\n> —Anon', {captions: {credit: '—'}})).texts('figcaption')).toEqual(['Anon'])
})

test("a written figcaption keeps its attributes, and they stay raw HTML's", async () => {
  const page = await markdown('![A](a.png)\n\n<figcaption lang="de">Der *Hafen*.</figcaption>')
  expect(page.texts('figure > figcaption.figure-caption[lang=de]')).toEqual(['Figure 1: Der Hafen.'])
})

everywhere('an equation is numbered by its fence, a label or a caption', async (render) => {
  const page = await render(
    '$$\na\n$$\n\nSo\n$$\nb\n$$ #b\nholds.\n\n$$c \\label{eq:c}$$\n\nThen $$d$$\n\n>> #d\n\n$$\ne\n$$ {#eq-e}\n\n>> Energy\n\n[@eq:b; @eq:c; @eq:d] eq:e'
  )
  expect(page.texts('figure[data-kind=equation] > .equation-number')).toEqual(['(1)', '(2)', '(3)', '(4)'])
  expect(page.texts('figcaption')).toEqual(['Equation 4: Energy'])
  expect(page.texts('p')).toEqual(['So', 'holds.', 'Then', 'Equations 1–3 Equation 4'])
})

everywhere('a divider', async (render) => {
  const page = await render('--- Part *two*\n\n--- Not\nthis', {dividers: true})
  expect(page.texts('div.figura-divider[role=separator][aria-label="Part two"] em')).toEqual(['two'])
  expect(page.texts('p')).toEqual(['--- Not this'])
})
