import {expect, test} from 'vitest'
import {everywhere, markdown} from '../../support/render.js'

test.each([
  ['Plan #über_sicht-2', 'Figure 1: Plan', 'fig-über_sicht-2'],
  ['नक्शा #नक्शा', 'Figure 1: नक्शा', 'fig-नक्शा'],
  ['#only', 'Figure 1', 'fig-only'],
  ['*Plan #in*', 'Figure 1: Plan', 'fig-in'],
  ['Prices #tbl:p', 'Table 1: Prices', 'tbl-p'],
  ['Issue #123', 'Figure 1: Issue #123', 'fig-1'],
  ['In C#', 'Figure 1: In C#', 'fig-1'],
  ['a#b', 'Figure 1: a#b', 'fig-1'],
  ['Red \\#f00', 'Figure 1: Red #f00', 'fig-1'],
  ['Red &#35;f00', 'Figure 1: Red #f00', 'fig-1'],
  ['Open #tag-', 'Figure 1: Open #tag-', 'fig-1'],
  ['Code `#x`', 'Figure 1: Code #x', 'fig-1'],
  ['#a in the middle', 'Figure 1: #a in the middle', 'fig-1']
])('%s', async (alt, caption, id) => {
  const page = await markdown(`![${alt}](a.png)`)
  expect([page.texts('figcaption'), page.attributes('figure', 'id')]).toEqual([[caption], [id]])
})

everywhere('a taken id gets a suffix, and headings and written ids keep theirs', async (render) => {
  const page = await render('![A](a.png)\n\n![B #b](b.png)\n\n## Fig 1\n\n<div id="fig-b"></div>\n\nfig:b')
  expect(page.attributes('[id]', 'id')).toEqual(['fig-1-1', 'fig-b-1', 'fig-1', 'fig-b'])
  expect(page.attributes('a.figure-ref', 'href')).toEqual(['#fig-b-1'])
})

everywhere('a tag on the image and one in its caption both work', async (render) => {
  const page = await render('![Alt #one](a.png)\n\n>> Caption #two\n\nfig:one fig:two')
  expect(page.attributes('a.figure-ref', 'href')).toEqual(['#fig-two', '#fig-two'])
  expect(page.attributes('img', 'alt')).toEqual(['Alt'])
})

everywhere('a tag where no figure can stand is reported and stays', async (render) => {
  const page = await render('| A |\n| - |\n| ![I #i](i.png) ![J](j.png){#fig:j} |')
  expect(page.messages.map(({ruleId, line, column}) => `${ruleId} ${line}:${column}`)).toEqual([
    'misplaced-tag 3:3',
    'misplaced-tag 3:18'
  ])
  expect([page.attributes('img', 'alt'), page.texts('td')]).toEqual([['I #i', 'J'], ['{#fig:j}']])
})

test('tagPattern sets another syntax', async () => {
  const page = await markdown('![Plan [id=plan] #not](a.png)\n\nfig:plan', {tagPattern: '\\s*\\[id=(\\w+)\\]'})
  expect([page.texts('figcaption'), page.texts('a')]).toEqual([['Figure 1: Plan #not'], ['Figure 1']])
})
