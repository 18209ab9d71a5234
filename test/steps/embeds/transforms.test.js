import {linkTransforms} from 'remark-figura'
import {expect, test} from 'vitest'
import {everywhere, markdown, mdx} from '../../support/render.js'

const video = 'https://youtu.be/dqT-UlYlg1s'
const map = 'https://example.org/map/oslo'
const youtube = linkTransforms.find(({name}) => name === 'youtube')

const frame = (link, place) => ({
  type: 'map',
  children: [],
  data: {hName: 'iframe', hProperties: {src: `/maps/${place}`, title: link.title}}
})
const using = (transform, rest) => ({
  embeds: {transforms: [{name: 'map', detect: /\/map\/(\w+)$/, transform, ...rest}]}
})

everywhere('a transform returns a replacement', async (render) => {
  const page = await render(`[Oslo](${map})`, using(frame))
  expect(page.$('body > iframe').attr()).toEqual({src: '/maps/oslo', title: 'Oslo'})
})

everywhere('a replacement may be an image that is rendered as a frame', async (render) => {
  const transform = ({url, title}) => ({type: 'image', url, title, children: [], data: {hName: 'iframe'}})
  const page = await render(`[Oslo](${map})\n\n>> The city`, using(transform))
  expect(page.attributes('figure > iframe[title=Oslo]', 'src')).toEqual([map])
})

everywhere('a link that a transform changes is an embed, and can be captioned', async (render) => {
  const options = using((link) => {
    link.url += '?zoom=2'
  })
  const page = await render(`[*Oslo*](${map})\n\n>> The city`, options)
  expect(page.attributes('figure > a:has(em)', 'href')).toEqual([`${map}?zoom=2`])
  expect(page.texts('figcaption')).toEqual(['Figure 1: The city'])
})

everywhere('math and references in a changed link are still read', async (render) => {
  const options = using((link) => {
    link.url += '?zoom=2'
  })
  const page = await render(`![A #a](a.png)\n\n[$x$ in fig:a](${map})`, options)
  expect([page.count('a .katex'), page.texts('body > a')]).toEqual([1, ['$x$ in Figure 1']])
})

everywhere('a transform that does nothing leaves the paragraph', async (render, bare) => {
  const source = `[Oslo](${map})`
  expect(
    (
      await render(
        source,
        using(() => undefined)
      )
    ).html
  ).toBe((await bare(source)).html)
})

test('one of the same name replaces the built-in transform, and any other goes first', async () => {
  const declines = {detect: /youtu/, transform: () => undefined}
  expect((await markdown(video, using(undefined, {...declines, name: 'youtube'}))).count('p > a')).toBe(1)
  expect((await markdown(video, using(undefined, declines))).count('.embed-youtube')).toBe(1)
  expect((await markdown(video, using(frame, {detect: /(youtu)/}))).attributes('iframe', 'src')).toEqual([
    '/maps/youtu'
  ])
})

test.each(['g', 'y'])('a pattern with the %s flag matches every time', async (flag) => {
  const page = await markdown(`${map}\n\n${map}\n\n${map}`, using(frame, {detect: new RegExp('.*/map/(\\w+)', flag)}))
  expect(page.count('iframe[src="/maps/oslo"]')).toBe(3)
})

test.each([
  [
    'No tiles',
    (link) => {
      link.children.length = 0
      throw new Error('No tiles')
    }
  ],
  ['cannot be async', async (link) => link],
  ['must return an mdast node', () => '<iframe>']
])('a transform that fails keeps the link: %s', async (reason, transform) => {
  const page = await markdown(`Text\n\n[Oslo](${map})`, using(transform))
  expect(page.html).toContain(`<p><a href="${map}">Oslo</a></p>`)
  expect(page.messages).toMatchObject([{ruleId: 'invalid-option', line: 3, reason: expect.stringContaining(reason)}])
})

test('a built-in transform can be called alone, and refuses what is no id', () => {
  const link = {type: 'link', url: video, children: []}
  expect(youtube.transform(link).children[0].data.hProperties.src).toMatch(/embed\/dqT-UlYlg1s$/)
  expect(youtube.transform(link, '../../redirect')).toBeUndefined()
})

everywhere('a wrapped built-in transform keeps its changes and still waits for consent', async (render) => {
  function transform(link, ...captured) {
    const box = youtube.transform(link, ...captured)
    box.data.hProperties.className.push('wide')
    return {type: 'blockquote', children: [box]}
  }
  const page = await render(video, {embeds: {consent: true, transforms: [{...youtube, transform}]}})
  expect([page.count('blockquote > .embed.wide > .embed-consent'), page.count('iframe')]).toEqual([1, 0])
})

async function propsOf(source, options) {
  const seen = []
  const probe = (name) => (props) => void seen.push([name, props])
  await mdx(source, options, {components: {Pen: probe('Pen'), Any: probe('Any'), Figura: {Embed: probe('Embed')}}})
  return seen
}

test('routes, and the default component', async () => {
  const pen = 'https://codepen.io/ada/pen/abc'
  const options = {embeds: {componentRoutes: {codepen: 'Pen'}, defaultComponent: 'Any'}}
  expect(await propsOf(`[A "\\{pen}"](${pen})\n\n[b](https://vimeo.com/1)`, options)).toEqual([
    ['Pen', {url: pen, title: 'A "{pen}"', owner: 'ada', pen: 'abc', args: ['ada', 'abc']}],
    ['Any', {url: 'https://vimeo.com/1', title: 'b', id: '1', args: ['1', undefined]}]
  ])
  expect((await markdown(pen, options)).count('iframe')).toBe(1)
})

test('with components, only a built-in player is a Figura.Embed', async () => {
  const {transforms} = using(frame).embeds
  const props = {provider: 'youtube', url: video, title: 'a', consent: 'Load from YouTube'}
  const seen = await propsOf(`[a](${video})\n\n${map}`, {components: true, embeds: {transforms, consent: true}})
  expect(seen).toMatchObject([['Embed', props]])
})
