// A page that `mayDiffer` passes by is parsed only by Sätteri. So our syntax must make nothing special of it.
import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import figura, {resolveOptions} from 'remark-figura'
import citations from 'remark-figura/citations'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {createFinder, mayDiffer} from '../../../src/adapters/astro/satteri/spans.js'

const plain = [
  'a',
  'b_c',
  '*',
  '_',
  '~',
  ' ',
  ' ',
  '\n',
  '\n\n',
  '> ',
  '- ',
  '# ',
  '|',
  '\\',
  '[',
  ']',
  '(',
  ')',
  '}',
  '!'
]
const nearMisses = [
  '@',
  '@a_b',
  '[@a]',
  '\\end',
  '\\re',
  '#a',
  '![a](a.png)',
  ': ',
  '::: ',
  'fig：a',
  '\n\n[a]: a.png\n\n'
]
const ours = [
  ...[
    '$x$',
    '$$\nx\n$$',
    '\\(x\\)',
    '\\[x\\]',
    '\n\\begin{align}x\\end{align}\n',
    '\\ref{a}',
    '~\\@ref(fig:a)',
    '\\citet*{a}'
  ],
  ...['fig:a', '@a:b', '@{a}', '{#fig:a}', '{: width=1}', '\n::: {#thm-a}\n', '![a][a]', '![a]', '[!TIP:A]']
]
const piece = fc.oneof(
  {arbitrary: fc.constantFrom(...plain), weight: 6},
  {arbitrary: fc.constantFrom(...nearMisses), weight: 3},
  fc.constantFrom(...ours)
)
const pages = fc.array(piece, {minLength: 1, maxLength: 12, size: 'max'}).map((pieces) => pieces.join(''))

/** The tree, with what our syntax only keeps as text joined to the text around it. */
function outline({type, children, value, typed}) {
  if (type === 'text' || type === 'figuraShield') return typed ?? value
  return `<${type}>${children?.map(outline).join('') ?? value ?? ''}</${type}>`
}

const setUps = [{}, {directive: true}, {mdx: true}].flatMap((dialect) =>
  [{}, {math: {brackets: true, dollars: 'remark-math'}}, {math: false}].map((options) => [dialect, options])
)

test.each(setUps)('%j with %j', ({mdx = false, directive = false}, options) => {
  const host = unified()
    .use(remarkParse)
    .use([remarkGfm, ...(mdx ? [remarkMdx] : []), ...(directive ? [remarkDirective] : [])])
  const withOurs = host().use(citations).use(figura, options)
  const [dialect, resolved] = [{mdx, directive}, resolveOptions(options)]
  const findSpans = createFinder(dialect, resolved)
  const property = fc.property(pages, (page) => {
    fc.pre(!mayDiffer(page, dialect, resolved))
    const tree = withOurs.parse(page)
    // Sätteri's own node serves for an image with none of ours in it.
    expect(findSpans(tree, page).filter(({node}) => node?.type !== 'image')).toEqual([])
    expect(outline(tree)).toBe(outline(host.parse(page)))
  })
  fc.assert(property, {numRuns: 300})
})
