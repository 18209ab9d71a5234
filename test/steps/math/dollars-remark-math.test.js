import fc from 'fast-check'
import figura from 'remark-figura'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {everywhere, mdx} from '../../support/render.js'
import {reads} from './dollars-read.js'

const options = {math: {dollars: 'remark-math'}}

const pieces = [
  ...['$', '$', '$', '$$', '$$', '$$$', '\n$$\n', '\\$', '\\', '\\\\', '\\alpha', '\\text{a}', 'x', '5', '，', '&amp;'],
  ...[' ', ' ', '  ', '    ', '\t', '\n', '\n', '\n\n', '\r\n', '> ', '- ', '1. ', '\n## ', '===', '```', '`'],
  ...['*', '_', '[', '](u)', '|', '\n|a|b|\n|-|-|\n', '<b>', '</b>', '{', '}', '%']
]

/** A tree without what only we note on it, and with one kind of line ending. A fence's meta is shown by neither. */
function shapeOf(processor, source) {
  try {
    const json = JSON.stringify(processor.parse(source), (key, value) => {
      if (key === 'figuraTyped' || key === 'meta') return undefined
      return typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : value
    })
    return JSON.parse(json)
  } catch (error) {
    return `Throws at ${error.line}:${error.column}`
  }
}

test.each([
  ['Markdown', [], true],
  ['Markdown without single dollars', [], false],
  ['MDX', [remarkMdx], true]
])('any page is the tree that remark-math makes, in %s', (_, plugins, singleDollar) => {
  const parser = (plugin, settings) => unified().use([remarkParse, remarkGfm, ...plugins, [plugin, settings]])
  const ours = parser(figura, {math: {...options.math, singleDollar}})
  const theirs = parser(remarkMath, {singleDollarTextMath: singleDollar})
  const pages = fc.array(fc.constantFrom(...pieces), {maxLength: 24, size: 'max'}).map((all) => all.join(''))
  fc.assert(
    fc.property(pages, (source) => {
      expect(shapeOf(ours, source)).toEqual(shapeOf(theirs, source))
    }),
    {seed: 6, numRuns: 1000}
  )
})

reads(
  'what differs from the default',
  [['$ u $, $$v$$, $5 and $6\n\n$$w$$\n\n$$$\nx', 'u', 'v', '5 and', 'w', '$$x']],
  options
)

everywhere('tags and labels number a formula', async (render) => {
  const forms = [
    '$$\na\n$$ #a',
    '$$\nb\n$$ {#eq:b}',
    '$$\nc \\label{eq:c}\n$$',
    '$$\nd\n$$\n\n>> #d',
    '$$e$$ {#eq:e}',
    '$$f$$ #f',
    '$$g \\label{eq:g}$$',
    '$$h$$\n\n>> #h'
  ]
  const page = await render(`${forms.join('\n\n')}\n\nSee eq:h and $$i$$.`, options)
  expect([page.attributes('[id^=eq-]', 'id'), page.count('.katex-display'), page.texts('a.figure-ref')]).toEqual([
    [...'abcdefgh'].map((tag) => `eq-${tag}`),
    8,
    ['Equation 8']
  ])
})

test('an MDX error between dollars names the option, and any other does not', async () => {
  for (const source of ['Intro\n\nSo $ {a b} $ holds.', 'So\n$ \\unknown{a $ holds.', 'So $ a <1 $.']) {
    await expect(mdx(source)).rejects.toThrow("`math.dollars: 'remark-math'`")
    await expect(mdx(source, options)).resolves.toBeDefined()
  }
  for (const source of ['So $a_{1}$ and {a b} and $c$.', 'It is $5.\n\n{a b}\n\nOr $6.']) {
    await expect(mdx(source)).rejects.toThrow(/acorn$/)
  }
})
