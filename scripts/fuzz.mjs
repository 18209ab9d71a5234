// Feeds random runs of our syntax to the built package, and prints the smallest input for each kind of fault.
// Usage: npm run fuzz -- [RUNS] [SEED] [PARSER]
import {compileSync} from '@mdx-js/mdx'
import fc from 'fast-check'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import figura from 'remark-figura'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const [numRuns = 2000, seed = Date.now() % 1e9] = process.argv.slice(2, 4).map(Number)
const only = process.argv[4]

const common = ['§', '§', ' ', ' ', '\n', '\n\n', '*', '`', '\\', '> ', '- ', '![§](i.png)']
const alphabets = {
  dollars: ['$', '$', '$$', '$$\n', '5', '/', '{', '}', '\\x', ' #a', '\\label{eq:a}', '|'],
  rows: [
    ...['align', 'equation*', 'aligned', 'eqnarray', 'multline', 'subequations'].flatMap((name) => [
      `\\begin{${name}}`,
      `\\end{${name}}`
    ]),
    ...['$$', '$$\n', '\\\\', '\\\\[1pt]', '&', '{', '}', '%', '\\verb|', '\\left(', '\\right)', '\\nonumber', '\\tag'],
    ...['\\tag{§}', '\\label{a}', '(\\#eq:b)', '\\eqref{a}', '\\intertext{§}', '\\def\\m', '\\m', '\ud83d']
  ],
  divs: [
    ':::',
    '::::',
    '::: ',
    '{',
    '}',
    '{.a}',
    '{#thm-a}',
    '{#eq-a}',
    '{#fig-a}',
    '{.proof}',
    'callout-tip',
    ' title="§"',
    '## ',
    '$$x$$',
    ': ',
    '\n:::\n',
    '\n::: {.b}\n'
  ],
  attributes: [
    '{',
    '}',
    '{#fig:a',
    '{#fig-b}',
    ' .c',
    ' width=',
    '9',
    '"',
    ' caption=',
    ':::',
    '::: ',
    '```',
    '## ',
    '$$x$$'
  ],
  references: [
    'fig:',
    'fig:a',
    '@',
    '@fig-a',
    '[',
    ']',
    ';',
    '-',
    '(',
    ')',
    '](fig:a)',
    '%s',
    ':',
    '见',
    '![ #a](i.png)\n\n'
  ],
  tags: ['![', '](i.png)', ' #', '#a', 'tbl:', '>> ', ': ', 'Caption:', '{caption=', '}', '_', '| a |\n| - |\n', '@ '],
  asides: ['> [!', 'NOTE', 'x', ']', '[', ':', '+', '-', '\n> ', '\n>> ', '  \n'],
  html: [
    '<img src="i.png" alt="§ #a" />',
    '<div>',
    '</div>',
    '<figure>',
    '</figure>',
    '<figcaption>',
    '</figcaption>',
    '<p>',
    '</p>',
    '>> ',
    ' #b',
    'fig:a'
  ],
  providers: [
    'https://',
    'youtu.be/',
    'www.youtube.com/watch?v=',
    'dqT-UlYlg1s',
    'vimeo.com/',
    '123',
    'codepen.io/a/pen/',
    '@',
    '.org',
    '&t=',
    '?',
    '#',
    '/',
    '"'
  ]
}
const optionSets = [
  {},
  {
    numbering: false,
    inlineImages: 'split',
    dividers: true,
    captions: {blockquote: true, trailing: true, emphasis: true}
  }
]

const toHtml = (plugins) =>
  unified()
    .use([remarkParse, remarkGfm, ...plugins])
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeStringify, {allowDangerousHtml: true})

/** Only elements, and the line ends between them, are left in the tree for later plugins. */
const noLeaks = () => (tree) => {
  const leaked = JSON.stringify(tree).match(/"type":"(?:figura(?!Element|LineEnd)|unclosedMath)\w*/)
  if (leaked) throw new Error(`a node is left: ${leaked[0]}`)
}

function compiles(source, plugins) {
  try {
    return compileSync(source, {remarkPlugins: [remarkGfm, ...plugins]})
  } catch (error) {
    // MDX's own parse errors have a place. Anything else is a crash.
    if (!error.ruleId) throw error
  }
}

const bare = toHtml([])
const players = /^https:\/\/(?:www\.youtube-nocookie\.com|player\.vimeo\.com|codepen\.io)\//

function check(source, options) {
  const plugins = [[figura, options], noLeaks]
  const html = String(toHtml(plugins).processSync(source))
  const before = String(bare.processSync(source))
  // A word may be a tag, an attribute or a part of a player's address, which are not shown.
  const lost = source
    .match(/(?<![#{=@[!/?&:][^\n]*)\bword\d+\b/g)
    ?.find((word) => before.includes(word) && !html.includes(word))
  if (lost) throw new Error(`${lost} is lost`)
  if (/class="eqn-num"/.test(html) && options.numbering !== false) throw new Error("KaTeX's counter shows")
  const ids = html.match(/ id="eq-[^"]*"/g) ?? []
  if (new Set(ids).size < ids.length) throw new Error('an id is used twice')
  const withCrLf = String(toHtml(plugins).processSync(source.replaceAll('\n', '\r\n')))
  if (withCrLf.replace(/\s/g, '') !== html.replace(/\s/g, '')) throw new Error('CRLF gives another result')
  for (const [, src] of html.matchAll(/<iframe src="([^"]*)"/g))
    if (!players.test(src)) throw new Error(`a foreign player: ${src}`)
  toHtml([remarkDirective, ...plugins]).processSync(source)
  compiles(source, plugins)
}

console.log(`${numRuns} runs for each parser, seed ${seed}`)
/** Random runs seldom close what they open, so the row scanner also gets them inside a whole environment. */
const frames = {
  rows: [
    '§§',
    '$$\n\\begin{align}§§\n\\end{align}\n$$',
    '$$\n\\begin{subequations}\\begin{gather}§§\n\\end{gather}\\end{subequations}\n$$'
  ]
}

for (const [name, own] of Object.entries(alphabets).filter(([name]) => !only || name === only)) {
  const runs = fc.array(fc.constantFrom(...own, ...own, ...common), {maxLength: 24, size: 'max'})
  const sources = fc.tuple(runs, fc.constantFrom(...(frames[name] ?? ['§§']))).map(([tokens, frame]) => {
    let count = 0
    return frame.replace('§§', () => tokens.join('')).replaceAll('§', () => `word${count++}`)
  })
  const {failed, counterexample, errorInstance} = fc.check(
    fc.property(sources, fc.constantFrom(...optionSets), check),
    {numRuns, seed}
  )
  console.log(
    failed
      ? `${name}: ${JSON.stringify(counterexample)}\n  ${errorInstance.stack.split('\n', 3).join('\n')}`
      : `${name}: no fault`
  )
  if (failed) process.exitCode = 1
}
