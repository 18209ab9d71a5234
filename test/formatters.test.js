// What the real formatters, at their defaults, make of the manual's examples.
import fs from 'node:fs'
import {createFromBuffer} from '@dprint/formatter'
import {getPath} from '@dprint/markdown'
import {applyFixes} from 'markdownlint'
import {lint} from 'markdownlint/sync'
import prettier from 'prettier'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {names, read} from './support/manual.js'
import {markdown, mdx, squeeze} from './support/render.js'

const dprint = createFromBuffer(fs.readFileSync(getPath()))

/** Each with the pipeline that reads its files. */
const formatters = {
  Prettier: [(text) => prettier.format(text, {parser: 'markdown'}), markdown],
  'Prettier for MDX': [(text) => prettier.format(text, {parser: 'mdx'}), mdx],
  dprint: [(fileText) => dprint.formatText({filePath: 'page.md', fileText}), markdown],
  markdownlint: [(page) => applyFixes(page, lint({strings: {page}}).page), markdown]
}

const examples = names.flatMap((name) =>
  unified()
    .use(remarkParse)
    .parse(read(name))
    .children.filter(({lang}) => lang === 'md')
    .map(({value, meta, position}) => [`${name}:${position.start.line}`, value, JSON.parse(meta ?? '{}')])
)

/** A formatter that misreads a closing fence rewrites the next formula as a list. */
const nextFormula = '\n\n$$\na_1\n+ b_1 * c\n$$\n'

/** Prettier formats the code in a code block too. */
const withoutCode = (html) => squeeze(html).replace(/<pre>.*?<\/pre>/g, '<pre></pre>')

const table = '| a | b |\n| - | - |\n| 1 | 2 |\n'

describe.each(Object.entries(formatters))('%s', (name, [format, render]) => {
  // dprint knows no math, and makes a list of such a line in any formula.
  const after = name === 'dprint' ? nextFormula.replace('\n+ ', ' +\n') : nextFormula

  async function expectSamePage(source, options) {
    const [before, formatted] = [await render(source, options), await render(await format(source), options)]
    expect([withoutCode(formatted.html), formatted.rules]).toEqual([withoutCode(before.html), before.rules])
    return formatted
  }

  test.each(examples)('keeps the example at %s', (_, source, options) => expectSamePage(source + after, options))

  test.each([
    `${table}: Tides #t\n`,
    `${table}Table: Tides {#tbl:t}\n`,
    `${table}<figcaption>Tides #t</figcaption>\n`,
    '| a |\n| - |\n| 1 |\n: Tides #t\n',
    `::: {#thm-t}\n${table}:::\n`,
    '$$\nx\n$$\n{#eq:t}\n'
  ])('%j still has its number', async (source) => {
    expect((await expectSamePage(source)).count('#tbl-t, #thm-t, #eq-t')).toBe(1)
  })
})

test('Prettier changes the formula after a tag on a closing fence, which is why the manual leads with \\label', async () => {
  expect(await prettier.format(`$$\nx\n$$ #a${nextFormula}`, {parser: 'markdown'})).toContain('- b_1')
})

test('a last row that holds data stays a row', async () => {
  for (const row of ['| : a | b |', '| | : b |', '| Table: users | |', '| \\: a | |', '| : a | |\n| 3 | 4 |']) {
    const page = await markdown(table + row)
    expect([row, page.count('figure')]).toEqual([row, 0])
  }
})
