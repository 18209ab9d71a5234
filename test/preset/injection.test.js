import {compile} from '@mdx-js/mdx'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import figura from 'remark-figura'
import {components} from 'remark-figura/components'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {inspect, viaMdx} from '../support/render.js'
import {sanitized} from './sanitized.js'

const payloads = [
  '"><script>pwn()</script>',
  '" onmouseover="pwn()',
  "' onmouseover='pwn()",
  '<img/src=x/onerror=pwn()>',
  '<iframe src="https://evil.example"></iframe>',
  '{pwn()}',
  '"}+pwn()+{"',
  'javascript:pwn()'
]

/** So that Markdown and MDX themselves take it for text, and only the preset could give it a meaning. */
const escaped = (payload) => payload.replace(/[^\w ]/g, (mark) => `&#${mark.charCodeAt(0)};`)

/** Where an author's words end up in our markup. */
const inText = (text) => [
  `![${text} #a](a.png "${text}")\n\nfig:a\n\n::list-of-figures`,
  `![A{caption=${text}}](a.png)`,
  `![A](a.png)\n\n>> ${text} #${text}`,
  `![A](<${text}>)`,
  `![${text}](<${text}.mp4>)`,
  `> [!TIP: ${text}]\n> Body`,
  `> [!${text}] ${text}`,
  `> Quote\n>\n> @ ${text}`,
  `--- ${text}`,
  `## ${text}\n\n[](#${text})`,
  `[${text}](https://youtu.be/dqT-UlYlg1s "${text}")`,
  `[Pen](<https://codepen.io/a/pen/b?theme-id=${text}#${text}>)`,
  `[Pen](<https://codepen.io/${text}/pen/${text}>)`,
  `<img src="a.png" alt="${text} #raw" />\n\n<div>fig:raw</div>`,
  `:::figure[${text}]{#g columns="${text}" class="${text}" onclick="pwn()"}\nBody\n:::`
]

/** Places that the preset parses itself, where nothing needs escaping. */
const inOurSyntax = (text) => [
  `![${text}](a.png)`,
  `![A](a.png){#fig:a alt='${text}' width='${text}' align='${text}' onclick="pwn()" style="color:red"}`,
  `~~~{#lst:a .js caption='${text}'}\ncode\n~~~`,
  `$$\n\\text{${text}} \\href{${text}}{a} \\htmlId{${text}}{b} \\includegraphics{${text}}\n$$`,
  `$$\n\\broken ${text} \\label{eq:${text}}\n$$`
]

const isActive = ([name, value]) =>
  /^(?:on|srcdoc)/i.test(name) || (/^(?:href|data-src)$/.test(name) && /^\s*javascript:/i.test(value))

function dangersIn({$}) {
  return $('*')
    .toArray()
    .filter(
      ({name, attribs}) =>
        ['script', 'object', 'embed'].includes(name) ||
        Object.entries(attribs).some(isActive) ||
        [name === 'iframe' && attribs.src, attribs['data-src']].some(
          (url) => url && !/^https:\/\/(?:www\.youtube-nocookie\.com|codepen\.io)\//.test(url)
        )
    )
    .map((element) => $.html(element))
}

/** Whether compiled MDX names `pwn` as code, rather than inside a string. */
async function runsPayload(source, remarkPlugins) {
  let found = false
  const search = () => (program) =>
    void JSON.stringify(program, (_, node) => {
      found ||= node?.type === 'Identifier' && node.name === 'pwn'
      return node
    })
  await compile(source, {remarkPlugins, recmaPlugins: [search]})
  return found
}

describe.each([
  ['by default', {dividers: true}],
  ['with consent and components', {dividers: true, embeds: {consent: true}, components: true, captionSource: 'both'}]
])('no author can add code, %s', (_, options) => {
  const plugins = [remarkDirective, [figura, options]]
  const withoutRawHtml = unified().use(remarkParse).use(plugins).use(remarkRehype).use(rehypeStringify)

  test.each(payloads)('%s', async (payload) => {
    const typed = [...inText(payload), ...inOurSyntax(payload)]
    const asText = [...inText(escaped(payload)), ...inOurSyntax(payload)]
    for (const source of new Set([...typed, ...asText])) {
      expect(dangersIn(inspect(String(withoutRawHtml.processSync(source)))), source).toEqual([])
      expect(dangersIn(await sanitized(source, options)), source).toEqual([])
    }
    for (const source of asText) {
      // MDX may refuse a malformed list's tail, which is then its own syntax.
      const page = await viaMdx(source, plugins, {components}).catch((error) => {
        if (!error.source?.includes('mdx') || !inOurSyntax(payload).includes(source)) throw error
      })
      if (!page) continue
      expect(dangersIn(page), source).toEqual([])
      expect(await runsPayload(source, plugins), source).toBe(false)
    }
  })
})

test('these checks do see a danger', async () => {
  expect(dangersIn(inspect(payloads.slice(3, 5).join('').replace('/onerror', ' onerror')))).toHaveLength(2)
  expect(await runsPayload('{pwn()}', [])).toBe(true)
})

test.each([
  '<div><iframe src="https://www.youtube-nocookie.com.evil.example/embed/dqT-UlYlg1s"></iframe></div>',
  '<div><iframe src="https://www.youtube-nocookie.com/embed/dqT-UlYlg1s" srcdoc="<script>pwn()</script>"></iframe></div>',
  '<a class="embed-consent" href="javascript:pwn()" data-src="https://evil.example">Play</a>',
  '<span><svg onload="pwn()"><a xlink:href="javascript:pwn()"><path d="M0 0"/></a><script>pwn()</script></svg></span>',
  '<span><math href="javascript:pwn()"><mi href="javascript:pwn()">x</mi></math></span>',
  '<div><svg><iframe><a title="</iframe><img src=x onerror=pwn()>">x</a></iframe></svg></div>',
  '<div><span><math><mtext><mglyph><iframe><code class="language-</iFrame><img/src/onerror=pwn()>">x'
])('raw HTML gains nothing from the schema: %s', async (source) => {
  const page = await sanitized(source)
  expect(dangersIn(page)).toEqual([])
  expect(page.html).not.toContain('pwn')
})

test('players get no protocol, permission or autoplay of the author’s choice', async () => {
  const page = await sanitized(
    '<video src="javascript:x" autoplay></video><audio src="data:audio/wav,x"></audio>' +
      '<div><iframe allow="camera"></iframe><a data-allow="camera">x</a></div>'
  )
  expect(page.count('video, audio, iframe, a')).toBe(4)
  expect(page.count('[src], [autoplay], [allow], [data-allow]')).toBe(0)
})
