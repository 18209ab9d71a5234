import {expect, test} from 'vitest'
import {everywhere, markdown} from '../support/render.js'

const kinds = {
  theorem: 'thm',
  lemma: 'lem',
  corollary: 'cor',
  proposition: 'prp',
  conjecture: 'cnj',
  definition: 'def',
  example: 'exm',
  exercise: 'exr',
  algorithm: 'alg'
}

everywhere('each kind is written as an aside or as a div', async (render) => {
  for (const [kind, prefix] of Object.entries(kinds)) {
    const name = kind[0].toUpperCase() + kind.slice(1)
    const after = `\n\n${prefix}:a, @${prefix}-a, \\ref{${prefix}:a}`
    const aside = await render(`> [!${kind.toUpperCase()}] The *name* #a\n> It holds.${after}`)
    expect(aside.texts(`aside.aside-${kind}#${prefix}-a > p`)).toEqual([`${name} 1: The name`, 'It holds.'])
    expect(aside.texts('a')).toEqual([`${name} 1`, `${name} 1`, '1'])
    expect((await render(`::: {#${prefix}-a}\n## The *name*\nIt holds.\n:::${after}`)).html).toBe(aside.html)
  }
})

const three = '> [!DEFINITION] Tides\n> a\n\n> [!THEOREM] #t\n> b\n\n> [!LEMMA] Small {-}\n> c\n\n> [!PROOF]\n> d'

test.each([
  [{}, ['Tides', 'Theorem 1', 'Lemma: Small', 'Proof']],
  [{theorems: {numbered: 'all'}}, ['Definition 1: Tides', 'Theorem 1', 'Lemma: Small', 'Proof']],
  [{theorems: {numbered: 'all', counter: 'shared'}}, ['Definition 1: Tides', 'Theorem 2', 'Lemma: Small', 'Proof']],
  [{theorems: false}, ['Tides', '#t', 'Small {-}', 'Proof']],
  [{locale: 'de'}, ['Tides', 'Satz 1', 'Lemma: Small', 'Beweis']],
  [{kinds: {theorem: false, definition: {name: 'Def.'}}}, ['Def. 1: Tides', '#t', 'Lemma: Small', 'Proof']]
])('with %j', async (options, titles) => {
  expect((await markdown(three, options)).texts('.aside-title')).toEqual(titles)
})

test("a prefix of the user's wins", async () => {
  const page = await markdown('![A #a](a.png)\n\n> [!DEFINITION] #b\n\ndef:a', {refPrefix: 'def:'})
  expect(page.texts('.aside-title, a')).toEqual(['#b', 'Figure 1'])
})

everywhere('a built-in prefix picks the kind only on an aside or a div', async (render) => {
  const page = await render('![A](a.png){#def-a}\n\n> [!NOTE] Small #lem:a\n\n> [!THEOREM] #thm-b')
  expect(page.attributes('[id]', 'id')).toEqual(['fig-def-a', 'lem-a', 'thm-b'])
})

test('an unknown one is reported only with an at sign, on a page with a theorem', async () => {
  expect((await markdown('@thm-gone')).rules).toEqual([])
  expect((await markdown('> [!LEMMA] #a\n\nthm:gone')).rules).toEqual([])
  expect((await markdown('> [!LEMMA] #a\n\n@thm-gone')).rules).toEqual(['unknown-reference'])
})

test('each kind has a list', async () => {
  const page = await markdown('> [!COROLLARY] Small #a\n\n::list-of-corollaries\n\n::list-of-theorems')
  expect(page.texts('ul')).toEqual(['Corollary 1: Small', ''])
})
