import rehypeKatex from 'rehype-katex'
import rehypeStringify from 'rehype-stringify'
import figura from 'remark-figura'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test, vi} from 'vitest'
import {everywhere, htmlProcessor, markdown, mdx, viaMarkdown, viaMdx} from '../../support/render.js'

/** Between them, these make every kind of node that KaTeX has. */
const samples = String.raw`
f(x) = \int_0^\infty \frac{a_i}{\sqrt[3]{b}} \,dx \; \! \quad \kern1em
\left( \begin{matrix} a \\ b \\ c \\ d \\ e \end{matrix} \middle| x \right)
\overrightarrow{AB} \widehat{xyz} \vec{v} \underbrace{a+b}_{n} \xrightarrow[b]{a}
\cancel{x} \xcancel{y} \boxed{z} \phase{30} \fcolorbox{red}{blue}{a}
\text{"a" <b> \& it's î 中文} a < b > c
\color{red} x \textcolor{#00f}{y} \mathbb{R} \pmb{a} \rule{1em}{2em} \phantom{a}
\begin{array}{c|c:c} a & b & c \\ \hline d & e & f \end{array}
\begin{cases} 1 & x \ne 0 \\ 0 \end{cases} \operatorname*{arg\,max}_x \mathrlap{a} \smash{b}
\href{https://example.com/?a&b}{x} \url{https://example.com}
\Set{x | x > 0} \binom{n}{k} \not= \verb|a b| \raisebox{1em}{a} \tiny x`
  .trim()
  .split('\n')
const displayOnly = [
  String.raw`\begin{align} a &= b \\ c &= d \nonumber \end{align}`,
  String.raw`x \tag{a}`,
  String.raw`\begin{CD} A @>a>> B \\ @VVV @| \\ C @= D \end{CD}`
]
const page = [
  ...samples.map((tex) => `So $${tex}$.`),
  ...[...samples, ...displayOnly].map((tex) => `$$\n${tex}\n$$`)
].join('\n\n')

const idle = () => () => {}
/** What rehype-stringify writes with no help from the preset. */
const slowly = async (processor, source, settings) =>
  unified()
    .use(rehypeStringify, settings)
    .stringify(await processor.run(processor.parse(source), source))
const withoutPositions = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)))

describe.each([[{}], [{output: 'html'}], [{output: 'mathml'}], [{fleqn: true, leqno: true}], [{trust: true}]])(
  'with the KaTeX options %j',
  (katex) => {
    const ours = [[figura, {math: {katex}, figures: false}]]
    const theirs = [[[figura, {math: {render: false}, figures: false}]], [[rehypeKatex, {...katex, strict: 'ignore'}]]]

    test('the tree is what rehype-katex makes, also from the cache', async () => {
      const treeOf = async (processor) => withoutPositions(await processor.run(processor.parse(page), page))
      const wanted = await treeOf(htmlProcessor(...theirs))
      for (let round = 0; round < 3; round++) expect(await treeOf(htmlProcessor(ours, [idle]))).toEqual(wanted)
    })

    test('so is the HTML, with and without a rehype plugin', async () => {
      const wanted = await slowly(htmlProcessor(...theirs), page)
      for (const later of [[], [idle]]) {
        const file = await htmlProcessor(ours, later).process(page)
        expect([String(file), file.messages]).toEqual([wanted, []])
      }
    })
  }
)

test.each([[undefined], [{preferUnquoted: true}]])(
  'what a plugin does to a formula is written, with the settings %j',
  async (settings) => {
    const edits = [
      (node) => node.properties.className.push('a"b'),
      (node) => Object.assign(node.properties, {hidden: true, dataA: 1, style: undefined}),
      (node) => node.children.push({type: 'comment', value: 'c'}, {type: 'raw', value: '<b>'}),
      (node) => Object.assign(node, {tagName: 'br', children: []})
    ]
    const edit = () => (tree) => {
      for (const [index, formula] of tree.children[0].children.filter((node) => node.tagName).entries())
        edits[index](formula.children[1])
    }
    const source = '$a$ $b$ $c$ $d<e$'
    const processor = unified().use([remarkParse, figura, remarkRehype, edit, [rehypeStringify, settings]])
    expect(String(await processor.process(source))).toBe(await slowly(processor, source, settings))
  }
)

test('a trusted formula cannot break out of an attribute name', async () => {
  const [source, options] = [String.raw`$\htmlData{a"><img src=x}{b}$`, {math: {katex: {trust: true}}}]
  const file = await htmlProcessor([[figura, options]]).process(source)
  expect(String(file)).not.toMatch(/"><img/)
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['invalid-math'])
  expect((await mdx(source, options)).rules).toEqual(['invalid-math'])
})

test('MDX gives the same elements, from one string each', async () => {
  const [html, jsx] = await Promise.all([markdown(page), mdx(page)])
  const tidy = ({$}) =>
    $('body')
      .html()
      .replace(/class="([^"]*)"/g, (_, names) => names.trim().replace(/ +/g, ' '))
  expect(tidy(jsx)).toBe(tidy(html))
  expect(String(jsx.file).match(/dangerouslySetInnerHTML/g)).toHaveLength(2 * samples.length + displayOnly.length)
})

describe('on a Docusaurus page', () => {
  const docusaurus = () => (_, file) => void Object.assign(file.data, {compilerName: 'client'})
  const render = (source) => viaMdx(source, [docusaurus, figura, figura])

  test('formulas give the same HTML from under half the code', async () => {
    const source = `${page}\n\n${page}\n\n$\\text{<span>"); \\verb|<span|}$`
    const [shared, whole] = await Promise.all([render(source), mdx(source)])
    expect(shared.html).toBe(whole.html)
    expect(String(shared.file).length).toBeLessThan(String(whole.file).length / 2)
  })

  test('with no formula, nothing is added', async () => {
    expect(String((await render('It costs $5.')).file)).toBe(String((await mdx('It costs $5.')).file))
  })
})

test('a plugin that changes a formula changes no other', async () => {
  const mark = (node) => {
    node.properties?.className?.push('seen')
    node.children?.forEach(mark)
  }
  const run = () => viaMarkdown('$q$ $q$ $\\bad$ $\\bad$', [figura], {rehypePlugins: [() => mark]})
  const first = await run()
  expect(first.html).toContain('mathnormal seen"')
  expect(first.html).not.toContain('seen seen')
  expect((await run()).html).toBe(first.html)
})

everywhere('bad TeX is shown as typed, and reported each time', async (render) => {
  const result = await render('Here $\\frac{<b>$ and\n$\\frac{<b>$.')
  expect(result.texts('.katex-error')).toEqual(['\\frac{<b>', '\\frac{<b>'])
  expect(result.messages).toMatchObject([
    {ruleId: 'invalid-math', line: 1, column: 6, reason: expect.stringContaining("expected '}'")},
    {ruleId: 'invalid-math', line: 2, column: 1}
  ])
})

everywhere('a label that is not ours does no harm', async (render) => {
  const result = await render('$$\\begin{align} a \\label{one} \\\\ b \\nonumber \\\\label{c} \\end{align}$$')
  expect([result.rules, result.texts('mi').join('')]).toEqual([[], 'ablabelc'])
})

everywhere("our number replaces KaTeX's", async (render) => {
  const names = ['equation', 'align', 'gather']
  const source = names.map((name) => `$$\\begin{${name}} a \\end{${name}}$$ #${name}`).join('\n\n')
  const result = await render(`${source}\n\n$$\\begin{alignat}{1} a \\label{eq:b} \\end{alignat}$$`)
  expect([result.count('.equation-number'), result.count('.eqn-num'), result.rules]).toEqual([4, 0, []])
  expect((await render(source, {math: {render: false}})).texts('.math-display')[0]).toBe(
    '\\begin{equation*} a \\end{equation*}'
  )
})

everywhere('render: false leaves elements for a rehype plugin', async (render) => {
  const result = await render('$a$ and $$b$$\n\n$$c$$\n\n```math\nd\n```', {math: {render: false}})
  expect(result.texts('p > code.math-inline')).toEqual(['a'])
  expect(result.texts('p > code.math-display')).toEqual(['b'])
  expect(result.texts('pre > code.math-display')).toEqual(['c', 'd'])
})

everywhere("a heading's id comes from its formula's source", async (render) => {
  const result = await render('## On $x$ rays')
  expect([result.attributes('h2', 'id'), result.count('h2 .katex')]).toEqual([['on-x-rays'], 1])
})

describe('macros', () => {
  for (const define of ['\\gdef\\m', '\\def\\m', '\\newcommand{\\m}', '\\let\\m=']) {
    const body = (letter) => (define.endsWith('=') ? letter : `{${letter}}`)
    everywhere(`${define} lasts to the end of its page`, async (render) => {
      const result = await render(`$\\m$ $${define}${body('x')}$ $\\m$ $${define}${body('y')}\\m$ $\\m$`)
      expect([result.texts('.katex-error'), result.texts('mi')]).toEqual([['\\m'], ['x', 'y', 'y']])
      expect((await render('$\\m$')).rules).toEqual(['invalid-math'])
    })
  }

  test("\\newcommand takes arguments, and replaces KaTeX's own commands", async () => {
    const result = await markdown('$\\newcommand\\R[2]{#2#1}$ $\\R ab$ $f{\\def\\R{c}\\R}\\R de$')
    expect(result.texts('mi').join('')).toBe('bafced')
  })

  test('the option serves every page, and is not changed', async () => {
    const macros = Object.freeze({'\\m': 'a'})
    expect((await markdown('$\\m$ $\\gdef\\m{b}\\m$', {math: {macros}})).texts('mi')).toEqual(['a', 'b'])
    expect((await markdown('$\\m$', {math: {macros}})).texts('mi')).toEqual(['a'])
    for (const letter of ['c', 'd']) {
      expect((await markdown('$\\m$', {math: {macros: {'\\m': letter}}})).texts('mi')).toEqual([letter])
      expect((await markdown('$\\m$', {math: {katex: {macros: {'\\m': () => letter}}}})).texts('mi')).toEqual([letter])
    }
  })

  test('a colour or tag does not reach the next formula', async () => {
    const result = await markdown('$\\color{red}\\bad$ $$a\\tag{1}$$ $$\\left(b\\right)$$', {figures: false})
    expect([result.count('.tag'), result.count('[style*=red]')]).toEqual([1, 0])
  })

  everywhere('a list above a definition can use it', async (render) => {
    const result = await render('::list-of-figures\n\n$\\gdef\\m{x}$\n\n![On $\\m$](a.png)')
    expect([result.texts('.figure-list mi'), result.rules]).toEqual([['x'], []])
  })
})

test('trust is off', async () => {
  const result = await markdown('$\\href{https://example.com}{x} \\includegraphics{a.png} \\htmlId{a}{b}$')
  expect(result.count('a, img, [id]')).toBe(0)
})

test('nothing is written to the console', async () => {
  const spies = ['log', 'warn', 'error'].map((method) => vi.spyOn(console, method))
  await markdown('$é \\message{a} \\errmessage{b} \\show c$ $$a \\\\ b$$')
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([])
  vi.restoreAllMocks()
})

describe('limits', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyzABCDEFGH']
  const doubling = letters.slice(1).map((name, index) => `\\def\\${letters[index]}#1{\\${name}{#1#1}}`)

  test.each([
    ['length', 'x+'.repeat(10_001), 'the limit is 20000'],
    ['a loop', '\\def\\a{\\a}\\a', 'Too many expansions'],
    ['doubling', `${doubling.join('')}\\a{x}`, 'more than 50000 tokens'],
    ['nesting', `${'x^{'.repeat(150)}${'}'.repeat(150)}`, 'nested too deeply'],
    ['nesting beyond the stack', `${'{'.repeat(9000)}${'}'.repeat(9000)}`, 'nested too deeply'],
    ['columns', '\\begin{alignedat}{999999999}a\\end{alignedat}', 'columns']
  ])('past the limit on %s, the source is shown', async (_, tex, reason) => {
    const result = await markdown(`$$${tex}$$`)
    expect(result.texts('.katex-error')).toEqual([tex])
    expect(result.messages).toMatchObject([{ruleId: 'invalid-math', reason: expect.stringContaining(reason)}])
  })

  test('a large matrix is within them', async () => {
    const rows = Array.from({length: 30}, () => Array(30).fill('a \\ne \\dots').join('&'))
    expect((await markdown(`$$\\begin{matrix}${rows.join('\\\\')}\\end{matrix}$$`)).rules).toEqual([])
  })

  test('a rule is cut to 100 em', async () => {
    expect((await markdown('$\\rule{9000em}{1em}$')).attributes('.rule', 'style')[0]).toContain(
      'border-right-width:100em'
    )
  })
})
