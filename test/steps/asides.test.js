import figura from 'remark-figura'
import {expect, test} from 'vitest'
import {everywhere, markdown, viaMarkdown} from '../support/render.js'

test('an aside has the documented markup', async () => {
  expect((await markdown('> [!TIP: Save often]\n> Body.')).html).toBe(
    '<aside class="aside aside-tip" data-type="tip" data-title="Save often" role="note"><p class="aside-title">Save often</p>\n<p>Body.</p>\n</aside>'
  )
})

const titles = {
  '[!note]': ['Note', undefined],
  '\\[!COOKING\\_TIP]': ['Cooking tip', undefined],
  '[!constructor]': ['Constructor', undefined],
  '[!NOTE]  ': ['Note', undefined],
  '[!TIP:Now]': ['Now', 'Now'],
  '[!TIP: In *a[0]* and [b]]': ['In a[0] and [b]', 'In a[0] and [b]'],
  '[!TIP] Save **"often"** #1': ['Save "often" #1', 'Save "often" #1'],
  '[!TIP]-5 degrees': ['-5 degrees', '-5 degrees']
}
for (const [marker, [shown, written]] of Object.entries(titles)) {
  everywhere(marker, async (render) => {
    const page = await render(`> ${marker}\n> Body\nand more.`)
    expect(page.texts('aside > p')).toEqual([shown, 'Body and more.'])
    expect([page.attributes('aside', 'data-title'), page.count('br')]).toEqual([[written], 0])
  })
}

everywhere('they fold, nest and hold any block', async (render) => {
  const page = await render('> [!TIP]- Shut\n> ![A](a.png)\n>\n> > [!WARNING]+\n> > - Hot')
  expect(page.texts('aside > details:not([open]) > summary.aside-title')).toEqual(['Shut'])
  expect(page.texts('aside aside > details[open] > *')).toEqual(['Warning', 'Hot'])
  expect(page.texts('details > figure')).toEqual(['Figure 1: A'])
})

everywhere('what is no marker stays', async (render, bare) => {
  const source = '> `[!NOTE]`\n\n> Text\n> [!NOTE]\n\n[!NOTE]\n\n> [!NOTE: open\n> ]\n\n> [! NOTE]'
  expect((await render(source)).html).toBe((await bare(source)).html)
})

test('types sets titles, and title: false keeps them out', async () => {
  const source = '> [!NOTE]\n> a\n\n> [!faq] Why\n> b'
  expect((await markdown(source, {asides: {types: {NOTE: 'N.B.'}}})).texts('.aside-title')).toEqual(['N.B.', 'Why'])
  const page = await markdown(source, {asides: {title: false}})
  expect([page.texts('aside'), page.attributes('aside', 'data-title')]).toEqual([
    ['a', 'b'],
    [undefined, 'Why']
  ])
})

test("the node's data has the type and title, for later plugins", async () => {
  let data
  const peek = () => (tree) => {
    data = tree.children[0].data
  }
  await viaMarkdown('> [!TIP] *Now*', [figura, peek])
  expect(data).toMatchObject({type: 'tip', title: 'Now'})
})

everywhere("an aside of a kind of one's own is numbered", async (render) => {
  const kinds = {theorem: {name: 'Theorem', refPrefix: 'thm:', idPrefix: 'thm'}}
  const page = await render(
    '> [!THEOREM] Of $x$ #x\n> Holds.\n\n> [!theorem]\n> Too.\n\n> [!NOTE] C #sharp\n\nthm:x\n\n::list-of-theorems',
    {kinds}
  )
  expect(page.texts('.aside-title')).toEqual(['Theorem 1: Of $x$', 'Theorem 2', 'C #sharp'])
  expect(page.attributes('aside', 'id')).toEqual(['thm-x', 'thm-2', undefined])
  expect(page.texts('a')).toEqual(['Theorem 1', 'Theorem 1: Of $x$', 'Theorem 2'])
})
