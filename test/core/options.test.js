import figura, {resolveOptions} from 'remark-figura'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {everywhere, htmlProcessor, inspect, markdown} from '../support/render.js'

test.each([
  [{numberring: false}, /`numberring`\. Did you mean `numbering`\? It takes 'per-page'/],
  [{numbering: 'per-sektion'}, /`numbering` takes .* not 'per-sektion'\. Did you mean 'per-section'/],
  [{math: {macro: {}}}, /`math\.macro`\. Did you mean `math\.macros`/],
  [{kinds: {map: {nme: 'Map'}}}, /`kinds\.map\.nme`\. Did you mean `kinds\.map\.name`/],
  [{kinds: {map: {refPrefix: 'fig:'}}}, /`figure` and `map` both have the refPrefix/],
  [{onProblem: {'unknown-refrence': 'throw'}}, /Did you mean `onProblem\.unknown-reference`/],
  [{exclude: ['(']}, /`exclude\[0\]` takes a regular expression/],
  [{tagPattern: '#\\w+'}, /`tagPattern` takes .* with a group/],
  [{generateId: 'no'}, /`generateId` takes true or false, not 'no'/],
  [{site: Promise.resolve()}, /`site` takes the awaited result of indexSite/],
  [{embeds: {defaultComponent: 'a b'}}, /`embeds\.defaultComponent` takes a component's name/],
  ['per-page', /The options must be an object/]
])('%j throws at once', (options, message) => {
  expect(() => unified().use(figura, options).freeze()).toThrow(message)
})

test('resolveOptions fills in the defaults, leaves its input alone, and takes its own result', () => {
  const given = Object.freeze({locale: 'de', numbering: undefined, exclude: Object.freeze([/a/g])})
  const resolved = resolveOptions(given)
  expect(resolved).toMatchObject({numbering: 'per-page', prefix: 'Abbildung', refPrefix: 'fig:', exclude: [/a/]})
  expect(resolveOptions(resolved)).toEqual(resolved)
})

everywhere('words, classes and positions', async (render) => {
  const options = {prefix: 'Bild', separator: '.', captionPosition: 'top', className: 'f g', captionClassName: 'c'}
  const page = await render('![A](a.png)\n\n<img src="b.png" alt="B" />\n\nIn ![C](c.png).', {
    ...options,
    imageClassName: 'i',
    lazyImages: true,
    idPrefix: 'b'
  })
  expect(page.texts('figure.f.g[id^=b-] > figcaption.c:first-child')).toEqual(['Bild 1. A', 'Bild 2. B'])
  expect(page.attributes('img.i[loading=lazy]', 'src')).toEqual(['a.png', 'b.png'])
})

test.each([
  ['alt', ['Alt', 'Title', 'Alt']],
  ['title', ['Title', 'Title', 'Alt']],
  ['both', ['Alt — Title', 'Title', 'Alt']]
])('captionSource %s', async (captionSource, captions) => {
  const page = await markdown('![Alt](a "Title #t")\n\n![](a "Title")\n\n![Alt](a)', {captionSource, numbering: false})
  expect([page.texts('figcaption'), page.attributes('#fig-t img', 'title')]).toEqual([captions, ['Title']])
})

everywhere('exclude, explicit and off', async (render, bare) => {
  const source = '![A #a](a.svg)\n\n![B](b.png)\n\n![C #c](c.png)'
  expect((await render(source, {exclude: ['\\.svg$']})).texts('figcaption')).toEqual(['Figure 1: B', 'Figure 2: C'])
  expect((await render(source, {figures: 'explicit'})).texts('figcaption')).toEqual(['Figure 1: A', 'Figure 2: C'])
  expect((await render(`${source} @fig-a`, {figures: false})).html).toBe((await bare(`${source} @fig-a`)).html)
})

everywhere('split, empty captions and no ids', async (render) => {
  const page = await render('A ![B #b](b.png) c ![D](d.png), [![e](e.png)](/e) fig:b\n\n![](f.png)', {
    inlineImages: 'split',
    allowEmptyCaption: true,
    generateId: false
  })
  expect([page.texts('figure'), page.texts('p')]).toEqual([
    ['Figure 1: B', 'Figure 2: D', ''],
    ['A', 'c', ', Figure 1']
  ])
  expect(page.count('[id], a.figure-ref')).toBe(0)
})

test('onProblem throws or ignores, for all rules or one', async () => {
  const source = '$\\frac{$ fig:gone'
  expect((await markdown(source, {onProblem: 'ignore'})).rules).toEqual([])
  expect((await markdown(source, {onProblem: {'invalid-math': 'ignore'}})).rules).toEqual(['unknown-reference'])
  await expect(markdown(source, {onProblem: {'unknown-reference': 'throw'}})).rejects.toMatchObject({
    ruleId: 'unknown-reference',
    column: 10
  })
})

everywhere('front matter overrides for a page', async (render) => {
  const page = await render('---\nfigura: {numbering: per-chapter, chapter: A, locale: de}\n---\n\n![Plan](a.png)')
  expect([page.texts('figcaption'), page.attributes('figure', 'id')]).toEqual([['Abbildung A.1: Plan'], ['fig-A-1']])
})

everywhere('figura: false leaves all but math and headings alone', async (render) => {
  const page = await render(
    '---\nfigura: false\n---\n\n## H\n\n![A](a.png){#fig:a} fig:a $x$\n\n> [!NOTE]\n\nhttps://youtu.be/dqT-UlYlg1s'
  )
  expect([page.count('figure, aside, iframe'), page.count('.katex, h2[id]')]).toEqual([0, 2])
  expect(page.texts('p')[0]).toBe('{#fig:a} fig:a $x$')
})

test('a page cannot set other options, and its good entries still hold', async () => {
  const page = await markdown(
    '---\ntitle: T\nfigura:\n  math: false\n  numbering: nope\n  locale: de\n---\n\n![A](a.png) \n\n$x$'
  )
  expect(page.messages.map(({ruleId, line}) => `${ruleId} ${line}`)).toEqual(['invalid-option 3', 'invalid-option 3'])
  expect([page.texts('figcaption'), page.count('.katex')]).toEqual([['Abbildung 1: A'], 1])
})

test.each([
  ['Docusaurus', (matter) => ({frontMatter: matter})],
  ['Astro', (matter) => ({astro: {frontmatter: matter}})],
  ['vfile-matter', (matter) => ({matter})]
])('front matter is found where %s puts it', async (_, dataOf) => {
  const file = await htmlProcessor([figura]).process({value: '![A](a.png)', data: dataOf({figura: {numbering: false}})})
  expect(inspect(String(file)).texts('figcaption')).toEqual(['A'])
})
