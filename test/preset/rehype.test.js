import rehypeKatex from 'rehype-katex'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeFigura from 'remark-figura/rehype'
import {describe, expect, test} from 'vitest'
import {markdown, mdx, viaMarkdown} from '../support/render.js'

const later = {math: {render: false}}

test('paragraphs are trimmed, and empty ones dropped', async () => {
  const source = '<div><p>\n a <b>b</b> </p><p> </p><p></p><p id="x"></p><p>&nbsp;</p><p> <img src="a.png"> </p></div>'
  const {html} = await viaMarkdown(source, [], {rehypePlugins: [rehypeRaw, rehypeFigura]})
  expect(html).toBe('<div><p>a <b>b</b></p><p id="x"></p><p>\u00a0</p><p><img src="a.png"></p></div>')
})

describe('math', () => {
  const source = 'So $a$ and $$b$$.\n\n$$\n\\frac{c}{d}\n$$\n\n```math\ne\n```'

  test('is typeset as rehype-katex does it', async () => {
    const handWritten = `${source}\n\n<div class="math-display">f</div><span class="math-inline">g</span>`
    for (const options of [later, {math: false}]) {
      const [ours, theirs] = await Promise.all(
        [rehypeFigura, rehypeKatex].map((plugin) =>
          markdown(handWritten, options, {rehypePlugins: [rehypeRaw, plugin]})
        )
      )
      expect(ours.count('.katex')).toBe(options === later ? 6 : 3)
      expect(ours.html).toBe(theirs.html)
    }
  })

  test('is typeset after a sanitiser, and in MDX', async () => {
    for (const page of [
      await markdown(source, later, {rehypePlugins: [rehypeSanitize, rehypeFigura]}),
      await mdx(source, later, {rehypePlugins: [rehypeFigura]})
    ]) {
      expect([page.count('.katex'), page.texts('.katex-display annotation')]).toEqual([4, ['b', '\\frac{c}{d}', 'e']])
    }
  })

  test('is not typeset twice', async () => {
    const page = await markdown(`${source}\n\n$\\bad$`, {}, {rehypePlugins: [rehypeFigura]})
    expect([page.count('.katex'), page.rules]).toEqual([4, ['invalid-math']])
  })

  test("follows the preset's options", async () => {
    const options = {numbering: false, math: {render: false, macros: {'\\m': 'x'}}}
    const run = (text, more) => markdown(text, options, {rehypePlugins: [[rehypeFigura, {...options, ...more}]]})
    const page = await run('$\\m \\gdef\\n{y}$ $\\n$\n\nA $\\bad$')
    expect(page.texts('mi')).toEqual(['x', 'y'])
    expect(page.messages).toMatchObject([{ruleId: 'invalid-math', source: 'remark-figura', line: 3, column: 3}])
    expect((await run('$\\n$')).texts('.katex-error')).toEqual(['\\n'])
    expect((await run('$a$', {math: false})).count('.katex')).toBe(0)
    await expect(run('$\\bad$', {onProblem: 'throw'})).rejects.toThrow('Undefined control sequence')
    await expect(run('', {maths: true})).rejects.toThrow('`math`')
  })
})

describe('references', () => {
  const source = [
    '## Café',
    '::list-of-figures',
    '![A #a](a.png)',
    '![B #é](b.png)',
    'See fig:a, fig:é, sec:café and <a class="figure-ref" href="other.html#fig-c">Figure 3</a>.',
    '[Not ours](#fig-a)'
  ].join('\n\n')
  const schema = {
    ...defaultSchema,
    tagNames: [...defaultSchema.tagNames, 'figure'],
    attributes: {a: ['href', 'className'], '*': ['id', 'className']}
  }
  const linksOf = async (rehypePlugins) =>
    (await markdown(source, {}, {rehypePlugins: [rehypeRaw, ...rehypePlugins]})).attributes('a', 'href').map(decodeURI)
  const links = (prefix) => [
    ...['café', 'fig-a', 'fig-é', 'fig-a', 'fig-é', 'café'].map((id) => `#${prefix}${id}`),
    `other.html#${prefix}fig-c`,
    `#${prefix}fig-a`
  ]

  test.each(['user-content-', 'x'])('follow ids that were prefixed with %j', async (clobberPrefix) => {
    const sanitiser = [rehypeSanitize, {...schema, clobberPrefix}]
    expect(await linksOf([sanitiser, rehypeFigura])).toEqual(links(clobberPrefix))
  })

  test('stay as they are without a sanitiser', async () => {
    expect(await linksOf([rehypeFigura])).toEqual(links(''))
  })
})
