import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import figura from 'remark-figura'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'

const words = ['a', 'a b', 'www.a.b', 'WwW', 'w\\.', 'www&#46;a.b', 'HTTP://a.b', 'http\\://a.b', 'a@b.c', 'a&#64;b.c']
const marks = ['|', ' | ', '-', ':', '*', '[', '](u)', '`', ' ', '<b>', '</b>']
const blocks = ['|a|b|', '|-|-|', '-|-', ':-', '-:', '|-', '===', '---', '```', '## h', ':::a', ':::', '[a]: u', '']
const tables = ['|a|b|\n|-|-|', 'a\n:-', 'a|b\n> -\t| -', 'a|\n  -|']
const margins = ['', '', '', '\t', '> ', '>', '- ', '2. ', '  ', '    ', '[^a]: ']

const inline = fc.array(fc.constantFrom(...words, ...marks), {maxLength: 4}).map((all) => all.join(''))
const line = fc.tuple(
  fc.constantFrom(...margins),
  fc.oneof(inline, fc.constantFrom(...blocks, ...tables)),
  fc.constantFrom('\n', '\n', '\r\n', '\r')
)
const pages = fc.array(line, {maxLength: 7}).map((lines) => lines.flat().join(''))

function treeOf(processor, source) {
  try {
    return JSON.stringify(processor.parse(source))
  } catch (error) {
    return error.message
  }
}

test.each([
  ['Markdown', []],
  ['MDX with directives', [remarkMdx, remarkDirective]]
])("GFM's tables and links are found as they are without the preset, in %s", (_, plugins) => {
  const bare = unified().use([remarkParse, remarkGfm, ...plugins])
  const ours = bare().use(figura)
  fc.assert(
    fc.property(pages, (source) => {
      expect(treeOf(ours, source)).toBe(treeOf(bare, source))
    }),
    {seed: 12, numRuns: 1500}
  )
})
