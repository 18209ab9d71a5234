import figura, {plainText} from 'remark-figura'
import {expect, test} from 'vitest'
import {markdown, viaMarkdown} from '../support/render.js'

const options = {numbering: 'per-chapter'}
const pageIn = (chapter) => `---\nfigura:\n  chapter: ${chapter}\n---\n\n![A](a.png)`

test.each(['1.10', '2.0', '7', 'A'])('chapter %s is kept as typed', async (chapter) => {
  expect((await markdown(pageIn(chapter), options)).texts('figcaption')).toEqual([`Figure ${chapter}.1: A`])
})

test('a chapter is kept as typed where the host has parsed the front matter itself', async () => {
  const host = () => (_, file) => {
    file.data.matter = {figura: {chapter: 1.1}}
  }
  const page = await viaMarkdown(pageIn('1.10'), [host, [figura, options]])
  expect(page.texts('figcaption')).toEqual(['Figure 1.10.1: A'])
})

test.each([
  ['---\ntitle: A\n...\nText', 'Text'],
  ['---\n---\nText', 'Text'],
  ['---\n# title: A\n---\nText', 'Text'],
  ['---\n# Title\n---\nText', 'Title\nText'],
  ['---\n\nFirst\n\n---\nText', 'First\nText'],
  ['---\n- First\n\n---\nText', 'First\nText'],
  ['---\n*First* words\n\n---\nText', 'First words\nText']
])('%j reads %j', (source, text) => {
  expect(plainText(source)).toBe(text)
})
