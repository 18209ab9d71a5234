// Ways of calling the preset that hosts have, and a plain pipeline does not.
import {compile} from '@mdx-js/mdx'
import figura from 'remark-figura'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {everywhere} from '../support/render.js'

test('a tree that is too deep keeps its words without its source', () => {
  const file = new VFile()
  const tree = unified()
    .use(figura)
    .runSync(
      unified()
        .use(remarkParse)
        .parse(`${'> '.repeat(150)}one *two*`),
      file
    )
  expect(JSON.stringify(tree)).toContain('"value":"one two"')
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['nesting-too-deep'])
})

test('a title with markup is a prop where MDX leaves JSX to the bundler', async () => {
  const code = String(
    await compile('> [!TIP] Save *often*\n> Text', {jsx: true, remarkPlugins: [[figura, {components: true}]]})
  )
  expect(code).toMatch(/<Figura\.Aside [^>]*title=\{<>.*"often"/)
  expect(code).not.toContain('figura-title')
})

test('a pipeline that ends in Markdown writes the content of our elements', () => {
  const file = unified().use(remarkParse).use(figura).use(remarkStringify).processSync('![Mill #a](a.png)\n\nfig:a')
  expect(String(file)).toBe('![Mill](a.png)\n\nFigure 1: Mill\n\n[Figure 1](#fig-a)\n')
})

everywhere("a figcaption's own paragraphs are opened by the label", async (render) => {
  const page = await render('![](a.png)\n\n<figcaption><p>One</p><p>Two</p></figcaption>')
  expect(page.texts('figcaption > p')).toEqual(['Figure 1: One', 'Two'])
})
