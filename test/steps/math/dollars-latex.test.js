// Math that has no dollars around it.
import {describe, expect, test} from 'vitest'
import {everywhere, markdown, mdx} from '../../support/render.js'
import {formulas, leavesAlone, reads} from './dollars-read.js'

const untypeset = {math: {render: false}}
const matrix = '\\begin{pmatrix} a \\end{pmatrix}'

reads('an environment that opens a line', [
  [matrix, `$$${matrix}`],
  [
    'Then\n\\begin{aligned}\na_{1}\n+ b\n=\n{c}\n\\end{aligned}\nholds.',
    '$$\\begin{aligned} a_{1} + b = {c} \\end{aligned}'
  ],
  ['> - \\begin{cases}\n>   a\n>\n>   - b\n>   \\end{cases}', '$$\\begin{cases} a - b \\end{cases}'],
  [
    '\\begin{matrix}\n\\begin{matrix} a \\end{matrix}\n\\end{matrix}',
    '$$\\begin{matrix} \\begin{matrix} a \\end{matrix} \\end{matrix}'
  ],
  ['\\begin{matrix} a % \\end{matrix}\n\\end{matrix}', '$$\\begin{matrix} a % \\end{matrix} \\end{matrix}'],
  ['\\begin{displaymath} a \\end{displaymath}', '$$a'],
  [`It is $5 or $x$\n${matrix}\nor $6.`, 'x', `$$${matrix}`],
  [`${matrix} and $$b\n+ c$$`, `$$${matrix}`, '$$b + c']
])

for (const dollars of ['pandoc', 'remark-math']) {
  reads(
    `an environment inside another formula, with the dollars of ${dollars}`,
    [
      [`So $A =\n${matrix}\n${matrix}$ holds.\n${matrix}`, `A = ${matrix} ${matrix}`, `$$${matrix}`],
      [`So $\n${matrix}\n$ holds.`, matrix],
      [`So\n$$\n${matrix}\n$$`, `$$${matrix}`],
      [`So \`a\n${matrix}\` is code.`]
    ],
    {math: {dollars}}
  )
}

everywhere('what stands around an environment is Markdown', async (render) => {
  const page = await render(`*So*\n${matrix} where *a*\nis\n- item\n\n${matrix} {#eq:a}\n${matrix} #b\n\neq:a, eq:b`)
  expect([page.texts('em, li'), page.texts('a.figure-ref')]).toEqual([
    ['So', 'a', 'item'],
    ['Equation 1', 'Equation 2']
  ])
})

test('other environments, and those in code or in a sentence, are left alone', async () => {
  const source = `\\begin{itemize}\n\\item a\n\\end{itemize}\n\n    ${matrix}\n\nWrite ${matrix}.\n\n\\${matrix}`
  expect((await markdown(source)).html).toBe((await markdown(source, {math: false})).html)
})

everywhere('an unclosed environment is reported and stays as typed', async (render) => {
  const page = await render(`Intro\n\\begin{pmatrix}\na_{1} *b* \\\\\n=\n{c\n# Title\n\n${matrix}`)
  expect([page.texts('p'), page.texts('h1'), formulas(page)]).toEqual([
    ['Intro', '\\begin{pmatrix} a_{1} *b* \\\\ = {c'],
    ['Title'],
    [`$$${matrix}`]
  ])
  expect(page.messages).toMatchObject([
    {ruleId: 'invalid-math', line: 2, column: 1, reason: expect.stringContaining('`\\end{pmatrix}`')}
  ])
})

everywhere('an environment ends with its quote, and before a code fence', async (render) => {
  const page = await render('> \\begin{matrix}\n\n\\begin{matrix}\n```\n\\end{matrix}\n```', untypeset)
  expect([page.count('.language-math'), page.rules]).toEqual([0, ['invalid-math', 'invalid-math']])
})

describe('math.brackets', () => {
  const options = {math: {brackets: true}}

  reads(
    'formulas',
    [
      ['Take \\( \\sqrt{k} \\), \\(a_1*b*\\) and $c$.', '\\sqrt{k}', 'a_1*b*', 'c'],
      ['So\n\\[\nf + g\n=\n\n- h\n\\]\nholds.', '$$f + g = - h'],
      ['\\[ a \\\\[2pt] b \\]', '$$a \\\\[2pt] b'],
      ['1. So \\[ a\n   + b\n   = {c} \\] holds.', '$$a + b = {c}'],
      [`\\[\n${matrix}\n\\] and \\(\n${matrix}\n\\)`, `$$${matrix}`, matrix],
      ['\\[not a link] and \\[x\\]', '$$x'],
      ['| a |\n| - |\n| \\(|x|\\) |', '|x|']
    ],
    options
  )

  leavesAlone(
    'escapes',
    ['\\[a] *b* \\(c) and :\\(', '`\\(a\\)` and \\\\(b\\\\)', '\\[ \\] to do', '\\[!x\\]'],
    options
  )
  leavesAlone('is off by default', ['Keep \\(this\\) and \\[that\\].', '\\[\na\n\\]'])

  everywhere('a tag numbers the formula', async (render) => {
    const page = await render('\\[\na\n\\] #a\n\n\\[ b \\] {#eq:b}', options)
    expect(page.attributes('[id^=eq-]', 'id')).toEqual(['eq-a', 'eq-b'])
  })

  const answer = `With \\( \\frac{a}{b} <1 \\) and \\(x_{1}\\):\n\n\\[\n\\frac{a}{b}\n=\n{c}\n- d\n\\]\n\n1. So \\[ e^{x}\n   =\n   {y} \\]\n\n${matrix}`

  test.each([
    ['Markdown', markdown],
    ['MDX', mdx]
  ])('a streamed answer renders at every prefix in %s', async (_, render) => {
    let shown = 0
    for (let end = 0; end <= answer.length; end++) {
      const page = await render(answer.slice(0, end), options)
      expect([end, page.count('h1, h2, ul, .katex-error')]).toEqual([end, 0])
      expect(page.count('.katex')).toBeGreaterThanOrEqual(shown)
      shown = page.count('.katex')
    }
    expect(shown).toBe(5)
  })
})
