// What keyboards and editors put in.
import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import figura from 'remark-figura'
import {expect, test} from 'vitest'
import {everywhere, viaMarkdown, viaMdx} from '../support/render.js'

/** `␣` is a space of our syntax, `∶` a colon of it, and `·` a place for an invisible mark. */
const pieces = [
  '![One␣·#a·](a.png)',
  '![Two](b.png)·{#fig∶b␣width=40%}',
  '![Figure␣3∶␣Three](c.png)',
  '| a |\n| - |\n| 1 |\n\n·Table∶␣Tolls␣{#tbl∶t}·',
  '```js\nx\n```\n\n∶␣Code␣#lst∶c',
  '![x](d.png)\nCaption∶␣Four␣#d',
  '$$\nx\n$$\n\n>> ·#eq∶e',
  '> ·[!THEOREM∶␣Name␣#p]\n> Text',
  '> [!LEMMA]∶␣Name␣#l\n> Text',
  '∶∶∶␣{#thm-q}\nText\n∶∶∶·',
  '## Aims␣{#sec∶aims}·',
  'See ·fig∶·a·, @fig∶b, [@tbl∶t;␣-@lst∶c], [Plate␣@fig∶d], eq∶e, thm∶p, @thm-q and sec∶aims.',
  '∶∶list-of-figures·'
]

const spellings = {
  '␣': [' ', '\t', '\u00a0', '\u3000'],
  '∶': [':', '：'],
  '·': ['', '\u200b', '\u200e', '\u200f', '\u2060']
}

function spell(page, choices, lineEnd = '\n') {
  let index = 0
  // A run of colons is typed on one keyboard.
  const spelt = page.replace(/[␣·]|∶+/g, (run) => {
    const all = spellings[run[0]]
    return all[choices[index++ % choices.length] % all.length].repeat(run.length)
  })
  return spelt.replaceAll('\n', lineEnd)
}

const outline = (page) => ({
  ids: page.attributes('[id]', 'id'),
  labels: page.texts('.figure-label, .equation-number'),
  links: page.attributes('a', 'href')
})

test.each([
  ['Markdown', viaMarkdown, []],
  ['MDX with directives', viaMdx, [remarkDirective]]
])('respelling spaces, colons and line ends changes no number, id or link in %s', async (_, via, plugins) => {
  const pages = fc.shuffledSubarray(pieces, {minLength: 6}).map((blocks) => blocks.join('\n\nProse.\n\n'))
  const choices = fc.array(fc.nat(19), {minLength: 7, maxLength: 40})
  const render = async (source) => outline(await via(source, [...plugins, figura]))
  await fc.assert(
    fc.asyncProperty(pages, choices, fc.constantFrom('\n', '\r\n'), async (page, picked, lineEnd) => {
      expect(await render(spell(page, picked, lineEnd))).toEqual(await render(spell(page, [0])))
    }),
    {seed: Number(process.env.SEED ?? 12), numRuns: Number(process.env.RUNS ?? 60)}
  )
})

const markers = {
  '[!TIP\u00a0: Titre]\n> a': 'Titre',
  '[!TIP：标题]\n> a': '标题',
  '[!tip|narrow] Moor\n> a': 'Moor',
  '[!TIP]: Read this\n> a': 'Read this',
  '[!TIP]:Now\n> a': 'Now',
  '[!TIP]:\n> a': 'Tip',
  '[!TIP]<br />a': 'Tip',
  '[!TIP] Title<br/>a': 'Title',
  '[!TIP]\n> a': 'Tip'
}

everywhere("an aside's marker in each spelling", async (render) => {
  const page = await render(
    Object.keys(markers)
      .map((marker) => `> ${marker}`)
      .join('\n\n')
  )
  expect(page.texts('.aside-tip')).toEqual(Object.values(markers).map((title) => `${title} a`))
  expect(page.texts('.aside-title')).toEqual(Object.values(markers))
})

everywhere('a full-width colon needs no space after it, and a French one has one before', async (render) => {
  const page = await render(
    '| a |\n| - |\n\nTable：标题\n\n| a |\n| - |\n\nTable\u202f: Titre\n\n![x](a.png)\n\nCaption : Image'
  )
  expect(page.texts('figcaption')).toEqual(['Table 1: 标题', 'Table 2: Titre', 'Figure 1: Image'])
})

everywhere('a zero-width non-joiner may be part of a tag', async (render) => {
  expect((await render('![A #نقشه\u200cها](a.png)\n\nfig:نقشه\u200cها')).texts('p')).toEqual(['Figure 1'])
})
