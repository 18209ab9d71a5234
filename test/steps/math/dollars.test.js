import rehypeKatex from 'rehype-katex'
import remarkDirective from 'remark-directive'
import figura from 'remark-figura'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {everywhere, markdown, mdx, viaMarkdown, viaMdx} from '../../support/render.js'
import {formulas, leavesAlone, reads} from './dollars-read.js'

reads('inline math', [
  ['So $a_{1} < b$ and $*c*$.', 'a_{1} < b', '*c*'],
  ['H$_2$O, the $n$th, 4$\\times$4', '_2', 'n', '\\times'],
  ['$a$$b$', 'a', 'b'],
  ['$a +\nb$', 'a + b'],
  ['> $a +\n> b$', 'a + b'],
  ['$\\$5$ and $a\\ $', '\\$5', 'a\\'],
  ['$`a^2`$5', 'a^2'],
  ['$5, or $x$', 'x'],
  ['Use $HOME or `$PATH`, and $y$', 'y'],
  ['$x:y$ and $a/$.', 'x:y', 'a/'],
  ['a\t$x\ty$\t$z$', 'x y', 'z']
])

leavesAlone('dollars that are prose', [
  'It is $5 *and* $10, or $5-$10.',
  '$ x$ and $x $',
  'In $HOME/$USER and $PATH:$HOME.',
  'It is 5$/month or 50$/year, in US$, CA$ or AU$.',
  'Rated $$$ and **$$$$**.',
  '\\$a$ and \\$\\$b',
  '`$a$` and `$$`\n\n```\n$$\n```',
  '$a\n\nb$',
  '- Write `$$`\n- and `$$`'
])

reads('display math, wherever its fences stand', [
  ['$$a$$', '$$a'],
  ['So $$a$$ and $$ b $$.', '$$a', '$$b'],
  ['$$a\nb$$', '$$a b'],
  ['$$\na\n$$  \n$$\nb\n$$', '$$a', '$$b'],
  ['$$\na$$ then $$b\n+ c\n$$', '$$a', '$$b + c'],
  ['$$\\text{if $a$}$$', '$$\\text{if $a$}'],
  ['```math\na\nb\n```', '$$a b'],
  ['| a |\n| - |\n| $$b$$ |\n| $c$ |', '$$b', 'c'],
  ['$$\na\n\n+ b\n\n$$', '$$a + b'],
  ['$$\na\n\nb\n$$ where', '$$a b'],
  ['> So $$a\nb$$', '$$a b'],
  ['> $$\n> a\nb\n$$', '$$a b'],
  ['One\nthen $$|a|\n+ b$$', '$$|a| + b'],
  ['One\n$$ a\n+ b $$ two', '$$a + b'],
  ['> One\n> *so* $$a\n> - b$$', '$$a - b'],
  ['A[^n]\n\n[^n]: $$\n    a\n\n    - b\n    $$', '$$a - b']
])

const blockLike = ['+ c', '- x', '* y', '=', '---', '> 0', '1. z', '|a|\n|-|', '      w', '{a \\over b}', '<b', '::a']
const inside = (first, margin) => (source) => first + source.replaceAll('\n', `\n${margin}`)
const containers = [inside('', ''), inside('> ', '> '), inside('- ', '  '), inside('10. > ', '    > ')]

for (const [open, close] of [
  ['$$\n', '\n$$'],
  ['So $$', '$$ here.'],
  ['One\ntwo $$\n', '\n$$ here.']
]) {
  reads(
    `lines that look like blocks, after ${JSON.stringify(open)}`,
    containers.map((contain) => [
      contain(`${open}a\n${blockLike.join('\n')}\nb${close}`),
      `$$a ${blockLike.join(' ').replace(/\s+/g, ' ')} b`
    ])
  )
}

everywhere('a line that looks like a heading stays in its formula', async (render) => {
  const page = await render('So $$\\text{a}%\n# b\n$$')
  expect([page.count('h1'), page.texts('.katex-error')]).toEqual([0, ['\\text{a}% # b']])
})

everywhere('a lone display formula has no paragraph', async (render) => {
  const page = await render('$$a$$\n\n$$b$$\n$$c$$\n\nText\n$$\nd\n$$\n---')
  expect([page.texts('p'), page.count('.katex-display'), page.count('hr')]).toEqual([['Text'], 4, 1])
})

everywhere('what follows a closing fence is Markdown', async (render) => {
  const page = await render('$$\nx\n$$ where *x* is\nsmall\n- item')
  expect([page.texts('p'), page.texts('em'), page.texts('li')]).toEqual([['$x$ where x is small'], ['x'], ['item']])
})

everywhere('tables keep their rows', async (render) => {
  const page = await render('Text\n| $$ | b |\n| - | - |\n| $$ | c |\n| $$ | d |')
  expect(page.texts('th, td')).toEqual(['$$', 'b', '$$', 'c', '$$', 'd'])
})

describe('an unclosed $$', () => {
  everywhere('stays text with its paragraph', async (render) => {
    const page = await render('Intro.\n\nSo $$ a_1 *b* \\{ {c <d\n{e +\n<0\n\n- *item*\n\n> quote')
    expect(page.texts('p')).toEqual(['Intro.', 'So $$ a_1 *b* \\{ {c <d {e + <0', 'quote'])
    expect(page.texts('li em')).toEqual(['item'])
    expect(page.messages).toMatchObject([{ruleId: 'invalid-math', line: 3, column: 4}])
  })

  everywhere('does not take a later fence', async (render) => {
    for (const rest of ['$$\nc\n$$', '$$c$$', 'So $$c$$', '> $$\n> c\n> $$', '```\n$$\n```\n\n$$c$$']) {
      const page = await render(`$$\na\n\n- *item*\n\n${rest}`)
      expect([formulas(page), page.texts('li em'), page.rules]).toEqual([['$$c'], ['item'], ['invalid-math']])
    }
  })

  everywhere('ends at a blank line unless it is alone on its line', async (render) => {
    const page = await render('$$a\n\nb\n$$')
    expect([page.texts('p'), page.rules]).toEqual([
      ['$$a', 'b $$'],
      ['invalid-math', 'invalid-math']
    ])
  })

  everywhere('ends with its list item or quote', async (render) => {
    const page = await render('- $$\n- $$\n\n> $$\n\n> $$')
    expect(page.texts('li, blockquote')).toEqual(['$$', '$$', '$$', '$$'])
  })

  everywhere('leaves the element around it whole', async (render) => {
    const page = await render('A <b>$$ <i>x</i></b> and *more*.')
    expect([page.texts('b'), page.texts('em')]).toEqual([['$$ <i>x</i>'], ['more']])
  })
})

reads(
  'singleDollar: false',
  [
    ['Not $a$ but $$b$$ here.', 'b'],
    ['$$b$$ opens the sentence.', 'b'],
    ['$$b$$', '$$b'],
    ['So\n$$\nb\n$$ holds.', '$$b']
  ],
  {math: {singleDollar: false}}
)

const processorWith = (options) => unified().use([remarkParse, remarkGfm, [figura, options], remarkStringify])

test('formulas are read inside a directive, and as its label', () => {
  const tree = processorWith().use(remarkDirective).parse(':::note[$$a$$]\nSo $$b\n+ c$$\n\n$$\nd\n:::\n\n$$\ne\n$$')
  expect(tree.children).toMatchObject([
    {
      children: [{data: {directiveLabel: true}}, {children: [{}, {type: 'math', value: 'b\n+ c'}]}, {type: 'paragraph'}]
    },
    {type: 'math', value: 'e'}
  ])
})

test('math: false leaves dollars alone', async () => {
  expect((await markdown('$a$ $$', {math: false})).html).toBe('<p>$a$ $$</p>')
})

test('MDX expressions beside dollars are still evaluated', async () => {
  expect((await mdx('From $'.concat('{1 + 1} to $', '{3}.'))).texts('p')).toEqual(['From $2 to $3.'])
})

test('a pipeline with remark-math and rehype-katex reads dollars our way, once', async () => {
  const source = '$5 and $10, $a$, $\\bad$\n\n$$b$$\n\n```math\nc\n```'
  for (const via of [viaMarkdown, viaMdx]) {
    for (const plugins of [
      [remarkMath, figura],
      [figura, remarkMath]
    ]) {
      const page = await via(source, plugins, {rehypePlugins: [rehypeKatex]})
      expect([formulas(page), page.count('.katex-error'), page.rules]).toEqual([
        ['a', '$$b', '$$c'],
        1,
        ['invalid-math']
      ])
    }
  }
})

test("the nodes are remark-math's, with their places", () => {
  const {children} = processorWith().parse('A $b$\r\n\r\n$$\r\nc\r\nd\r\n$$')
  expect(children).toMatchObject([
    {children: [{}, {type: 'inlineMath', value: 'b', position: {start: {offset: 2}, end: {offset: 5}}}]},
    {type: 'math', value: 'c\nd', position: {start: {line: 3, column: 1}, end: {line: 6, column: 3}}}
  ])
})

test.each([
  ['So $a_1$, $$b$$ and $`c`$5 for \\$5.\n'],
  ['$$\na\n\n+ b\n$$\n'],
  ['> So $$\n> a\n> + b\n> $$ holds.\n'],
  ['Open $$ a_1\n'],
  ['So $$a$$ for $5.\n', {math: {singleDollar: false}}]
])('%j is written back as it was', (source, options) => {
  const processor = processorWith(options)
  expect(processor.stringify(processor.parse(source))).toBe(source)
})
