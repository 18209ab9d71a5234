import rehypeRaw from 'rehype-raw'
import figura from 'remark-figura'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {htmlProcessor} from '../support/render.js'

const source = `## Tides

See fig:a and $x$, or [@fig:a; @fig:b].

![A *tide* near fig:b #a](a.png)

![B](b.png)

>> Written **words** #b

> [!TIP] Save \`often\`
> Body

$$
h
$$ #h

https://youtu.be/dqT-UlYlg1s

![Demo](demo.mp4)
`

test.each([
  ['without', [() => {}]],
  ['with', [rehypeRaw]]
])('output elements map back to their text, %s rehype-raw', (_, rehypePlugins) => {
  const processor = htmlProcessor([figura], rehypePlugins)
  const tree = processor.runSync(processor.parse(source), source)
  const textOf = (name) => {
    const found = []
    visit(tree, 'element', ({tagName, properties, position}) => {
      if (tagName !== name && !properties.className?.includes(name)) return
      found.push(position && source.slice(position.start.offset, position.end.offset))
      const {line, column, offset} = position?.start ?? {}
      expect(source.slice(offset).startsWith(source.split('\n')[line - 1]?.slice(column - 1))).toBe(true)
    })
    return found
  }
  const [first, second] = ['![A *tide* near fig:b #a](a.png)', '![B](b.png)']
  expect(textOf('heading-link')).toEqual(['## Tides'])
  expect(textOf('figure-ref')).toEqual(['fig:a', '[@fig:a; @fig:b]', '[@fig:a; @fig:b]', 'fig:b'])
  expect(textOf('img')).toEqual([first, second])
  expect(textOf('figure').slice(0, 3)).toEqual([first, `${second}\n\n>> Written **words** #b`, '$$\nh\n$$'])
  expect(textOf('figcaption').slice(0, 2)).toEqual([
    expect.stringContaining('A *tide* near fig:b'),
    expect.stringContaining('Written **words**')
  ])
  expect(['em', 'strong', 'code'].flatMap(textOf)).toEqual(['*tide*', '**words**', '`often`'])
  expect(textOf('aside')).toEqual(['> [!TIP] Save `often`\n> Body'])
  expect(textOf('katex-display')).toEqual([expect.stringContaining('$$\nh\n$$')])
  expect(textOf('embed')).toEqual(['https://youtu.be/dqT-UlYlg1s'])
  expect(textOf('video')).toEqual(['![Demo](demo.mp4)'])
})
