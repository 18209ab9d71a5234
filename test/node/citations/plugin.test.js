import {compile} from '@mdx-js/mdx'
import {createElement} from 'react'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import figura, {sanitizeSchema} from 'remark-figura'
import {plainText} from 'remark-figura/citations'
import {components, createComponents} from 'remark-figura/components'
import lint from 'remark-figura/lint'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {viaMarkdown, viaMdx} from '../../support/render.js'
import {cite, citing, fixtures, works} from './support.js'

const source = 'So [@abel2010].'
const themed = (map) => viaMdx(source, [citing(), [figura, {components: true}]], {components: map})

test('the default components, and a map that lacks these two, give the plain markup', async () => {
  const {Citation, Bibliography, ...others} = components.Figura
  const {html} = await viaMdx(source, [citing(), figura])
  expect([(await themed(components)).html, (await themed({Figura: others})).html]).toEqual([html, html])
})

test('a site may replace them', async () => {
  const Citation = (props) => createElement('cite', props)
  const Bibliography = (props) => createElement('section', props)
  const page = await themed(createComponents({Citation, Bibliography}))
  expect([page.attributes('cite', 'data-cites'), page.count('section#refs > .csl-entry')]).toEqual([['abel2010'], 1])
})

test('they are optional where MDX leaves JSX to the bundler', async () => {
  const code = String(await compile(source, {jsx: true, remarkPlugins: [citing(), [figura, {components: true}]]}))
  expect(code).toMatch(
    /const _FiguraCitation = Figura\.Citation \|\| "span";[\s\S]*<_FiguraCitation .*<\/_FiguraCitation>/
  )
})

test('plain text has each citation as it reads, and no list', () => {
  const text = (csl) =>
    plainText('Tides [see @hale:neap].\n\n![By @abel2010](a.png)', {
      citations: {bibliography: works, root: fixtures, csl}
    })
  expect(text('apa')).toBe('Tides (see Hale, 1998).\nFigure 1: By Abel (2010)')
  expect(text('raised.csl')).toBe('Tides [see 1].\nFigure 1: By [2]')
  expect(text('notes.csl')).toBe('Tides.\nFigure 1: By Di Abel\nSee Ann Hale, Neap tides.\nGauges.')
})

test("the sanitiser's schema keeps the markup", async () => {
  const rehypePlugins = [rehypeRaw, [rehypeSanitize, {...sanitizeSchema, clobber: []}]]
  for (const csl of ['apa', 'raised.csl'])
    expect((await cite(source, {csl}, {}, {rehypePlugins})).html).toBe((await cite(source, {csl})).html)
})

test('what the lint plugin writes back cites as before', async () => {
  const typed =
    'So [see *also* @hale:neap, p. 3; -@abel2010], @moor2001 [p. 4], \\[@abel2010] and \\cite[p.~3]{abel2010}.\n\n::bibliography\n\n[@nothing]\n'
  const file = await unified().use([remarkParse, lint, citing(), remarkStringify]).process(typed)
  expect([file.messages.map(({ruleId}) => ruleId), (await cite(String(file))).html]).toEqual([
    ['unknown-citation'],
    (await cite(typed)).html
  ])
})

test('a page that cites nothing reads no file', async () => {
  const page = await cite('Mail a@example.com, or `@key`.', {bibliography: 'gone.bib'})
  expect([page.rules, page.file.data.figuraDependencies]).toEqual([[], undefined])
})

test('wrong options, and a missing preset, throw', async () => {
  await expect(cite('', {bibliografy: 'a.bib'})).rejects.toThrow(/Did you mean `bibliography`/)
  await expect(cite('', {csl: 'https://example.invalid/a.csl'})).rejects.toThrow(/nothing is fetched/)
  await expect(viaMarkdown(source, [citing()])).rejects.toThrow(/beside the preset/)
})
