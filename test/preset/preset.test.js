import figura, {
  plainText,
  remarkAsides,
  remarkEmbeds,
  remarkFigures,
  remarkFormulas,
  remarkHeadings
} from 'remark-figura'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {htmlProcessor, markdown, viaMarkdown} from '../support/render.js'

const source = `## Title

> [!NOTE]
> ![A #a](a.png)

$$x$$ #e

https://youtu.be/dqT-UlYlg1s

>> Film
`
const marks = {
  figure: remarkFigures,
  aside: remarkAsides,
  iframe: remarkEmbeds,
  '.katex': remarkFormulas,
  'h2[id]': remarkHeadings
}

test.each(Object.keys(marks))('the plugin for %s does that and nothing else', async (mark) => {
  const page = await viaMarkdown(source, [marks[mark]])
  expect(Object.keys(marks).filter((each) => page.count(each) > 0)).toEqual([mark])
})

test('the one-feature plugins add up to the preset, in any order', async () => {
  const {html} = await markdown(source)
  expect((await viaMarkdown(source, Object.values(marks))).html).toBe(html)
  expect((await viaMarkdown(source, Object.values(marks).reverse())).html).toBe(html)
})

test('it is synchronous, and counts a byte-order mark out', () => {
  const file = htmlProcessor([figura]).processSync('\uFEFF![A \\#b](a.png)\n\nfig:x')
  expect([file.data.figures[0].caption, file.messages[0].column]).toEqual(['A #b', 1])
})

test.each([
  'Write to ann@example.com.',
  'a+@b.c',
  'a.@-b.c',
  'a-@_b.c',
  'a_@.b',
  'No address: @ann, _a_b_ and 1.5 at www.example.com or https://example.com.'
])('GFM reads %j as it does alone, whichever page came before', (text) => {
  const [alone, withPreset] = [[], [figura]].map((plugins) => unified().use([remarkParse, remarkGfm, ...plugins]))
  withPreset.parse('Prose.')
  expect(withPreset.parse(text)).toEqual(alone.parse(text))
})

test('dollars and colons that are not ours stay in one text node, with its position', () => {
  const text = '$5 *or* $$$ for {#sec:a and caption:b $'
  expect(unified().use([remarkParse, figura]).parse(text)).toEqual(unified().use(remarkParse).parse(text))
})

test('past 100 levels, content is reported and shown as typed', async () => {
  const page = await markdown(`${'> '.repeat(400)}![A](a.png)\n\n![B](b.png)`)
  expect([page.rules, page.texts('figcaption')]).toEqual([['nesting-too-deep'], ['Figure 1: B']])
  expect(page.html).toContain('> > ![A](a.png)')
})

test('plainText gives the prose, with references resolved and no syntax left', () => {
  const text = plainText(`---
title: Hidden
---
import Tabs from '@theme/Tabs'

## Tides {#tides}

As fig:g *shows*, $h$ is <b>high</b>,
see [sec:tides](/x).

![A gauge #g](g.png)

> [!NOTE]
> Wet.

:::tip[Tip]
Dry.
:::

| A | B |
| - | - |
| 1 | 2 |

: Ranges {#tbl:r}

\`\`\`js
code()
\`\`\`

::list-of-figures

https://youtu.be/dqT-UlYlg1s
`)
  expect(text.split('\n')).toEqual([
    'Tides',
    'As Figure 1 shows, h is high, see Tides.',
    'Figure 1: A gauge',
    'Wet.',
    'Tip Dry.',
    'A B',
    '1 2',
    'Table 1: Ranges'
  ])
  expect(plainText('fig:a\n\n![#a](a.png)', {locale: 'de'})).toBe('Abbildung 1')
})
