// Quick filters spare plain pages the full path. Each test here adds something that opens the filters, and nothing else may change.
import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import figura from 'remark-figura'
import {expect, test} from 'vitest'
import {documents, optionSets, otherDocuments, reference} from './support/documents.js'
import {viaMarkdown} from './support/render.js'

const settings = {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 40)}
const holds = (...args) => fc.assert(fc.asyncProperty(...args), settings)
const pages = fc
  .array(fc.oneof(documents, otherDocuments), {minLength: 1, maxLength: 3})
  .map((parts) => parts.join('\n\nOne.\n\nTwo.\n\n'))

async function render(source, options, before = []) {
  const {html, rules} = await viaMarkdown(source, [remarkDirective, ...before, [figura, options]])
  return {html, rules}
}

test('a page reads the same when no prose is folded away', () => {
  // A block that another plugin has marked is never taken for plain. Nor is one with an image.
  const markEachBlock = () => (tree) => {
    const holdsImage = (block) => block.children?.some(({type}) => type === 'image' || type === 'html')
    for (const block of tree.children) if (!holdsImage(block)) block.data ??= {}
  }
  return holds(pages, optionSets, async (source, options) => {
    expect(await render(source, options, [markEachBlock])).toEqual(await render(source, options))
  })
})

test('a page reads the same when it is parsed with every construct', () => {
  const triggers = '\n\n[unused]: x "fig:a ![a](a){#a} \\ref{a} $a$ \\begin{align} a@b.c ::: {.a} :\t"'
  return holds(pages, optionSets, async (source, options) => {
    expect(await render(source + triggers, options)).toEqual(await render(source, options))
  })
})

test('a reference is found without another one beside it', () => {
  const targets = '![#a](a.png)\n\n![#tbl:b](b.png)\n\n> [!THEOREM] #c\n\nOne.\n\n'
  const hint = ' and def:hint'
  return holds(reference, fc.constantFrom('', 'See ', '见', '('), async (typed, before) => {
    const [alone, beside] = [await render(targets + before + typed), await render(targets + before + typed + hint)]
    expect(alone).toEqual({...beside, html: beside.html.replace(hint, '')})
  })
})
