import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import figura, {sanitizeSchema} from 'remark-figura'
import rehypeFigura from 'remark-figura/rehype'
import {expect, test} from 'vitest'
import {markdown, viaMarkdown} from '../support/render.js'

/** As in the manual, where only the preset gets options. */
const sanitized = (source, options) =>
  viaMarkdown(source, [[figura, options]], {rehypePlugins: [rehypeRaw, [rehypeSanitize, sanitizeSchema], rehypeFigura]})

const player = 'https://www.youtube-nocookie.com/embed/dqT-UlYlg1s'
const frames = [
  '---\nfigura: false\n---',
  `<div><iframe src="${player}" title="Pandas"></iframe></div>`,
  `<div class="embed" data-provider="youtube"><iframe src="${player}"></iframe></div>`,
  `<figure><p><iframe src="${player}"></iframe></p></figure>`
].join('\n\n')

test('consent holds back a raw frame, whatever the page asks for', async () => {
  const page = await sanitized(frames, {embeds: {consent: true}, locale: 'de'})
  const own = await markdown(player, {embeds: {consent: true}, locale: 'de'})
  expect(page.count('iframe')).toBe(0)
  expect(page.attributes('a.embed-consent[data-allow]', 'data-src')).toEqual([player, player, player])
  expect(page.texts('.embed[data-provider] > a > .embed-title')).toEqual(['Pandas', 'YouTube'])
  expect(page.texts('.embed-note')[0]).toBe(own.texts('.embed-note')[0])
})

test('without consent, a raw frame of a built-in provider stays', async () => {
  expect((await sanitized(frames)).attributes('iframe', 'src')).toEqual([player, player, player])
})

test("an ordinary link to one of the page's ids leads there", async () => {
  const page = await sanitized(
    '<p id="café"><a name="old"></a></p>\n\n[a](#café) [b](#old) [c](#gone) [d](other.html#old) [e](#user-content-old)',
    {headings: false}
  )
  expect(page.attributes('a[href]', 'href')).toEqual([
    '#user-content-caf%C3%A9',
    '#user-content-old',
    '#gone',
    'other.html#old',
    '#user-content-old'
  ])
})

test('with no sanitiser, a lost link is left as it is', async () => {
  const page = await markdown('## Part a\n\n[a](#a)', {}, {rehypePlugins: [rehypeFigura]})
  expect(page.attributes('p > a', 'href')).toEqual(['#a'])
})
