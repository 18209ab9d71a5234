import {createElement} from 'react'
import {components, createComponents} from 'remark-figura/components'
import {expect, test} from 'vitest'
import {sample} from '../hosts/sample.js'
import {markdown, mdx} from '../support/render.js'

const kinds = {theorem: {name: 'Theorem', refPrefix: 'thm:', idPrefix: 'thm'}}
const source = `${sample}
::list-of-figures

> Less.
>
> @ Anon

\`\`\`js
a
\`\`\`

>> One[^1]
>>
>> Two

> [!THEOREM]+ Of [this](/t)[^2] #t
> Holds.

> [!NOTE]

[^1]: In a caption.
[^2]: In a title.
`

test.each([{}, {embeds: {consent: true}, asides: {title: false}, numbering: false}])(
  'the default components render what plain mode does, with %j',
  async (options) => {
    const plain = await mdx(source, {kinds, ...options})
    const themed = await mdx(source, {kinds, ...options, components: true}, {components})
    const sorted = ({$}) => {
      for (const element of $('*')) element.attribs = Object.fromEntries(Object.entries(element.attribs).sort())
      return $.html()
    }
    expect(sorted(themed)).toBe(sorted(plain))
    // The other two are tried with the citations plugin.
    for (const name of Object.keys(components.Figura).slice(0, -2))
      expect(String(themed.file)).toContain(`Figura.${name}`)
  }
)

test('a replacement gets semantic props, and the others stay', async () => {
  const seen = []
  const Figure = ({children, ...props}) => {
    seen.push(props)
    return children
  }
  const Aside = ({type, title, children}) =>
    createElement('section', {id: type}, createElement('h3', null, title), children)
  const page = await mdx(
    '![A "{x}" #a](a.png)\n\n> [!TIP] Save *fig:a*\n> Body.\n\n> [!NOTE]\n> Plain.',
    {components: true},
    {components: createComponents({Figure, Aside})}
  )
  expect(seen).toEqual([{kind: 'figure', number: '1', label: 'Figure 1', id: 'fig-a', className: 'figure-container'}])
  expect([page.texts('h3'), page.texts('#tip h3 em a'), page.texts('section > p')]).toEqual([
    ['Save Figure 1', 'Note'],
    ['Figure 1'],
    ['Body.', 'Plain.']
  ])
  expect(page.texts('figcaption')).toEqual(['Figure 1: A "{x}"'])
})

test('a misspelt component is refused', () => {
  expect(() => createComponents({Asid: () => null})).toThrow('Did you mean `Aside`?')
})

test('outside MDX the option changes nothing', async () => {
  expect((await markdown(sample, {components: true})).html).toBe((await markdown(sample)).html)
})
