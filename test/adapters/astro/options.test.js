import astro from 'remark-figura/astro'
import starlight from 'remark-figura/starlight'
import {describe, expect, test} from 'vitest'

describe.each(Object.entries({astro, starlight}))('%s', (_, figura) => {
  test.each([
    [{clinet: false}, 'Did you mean `client`?'],
    [{client: {lightbx: false}}, 'Did you mean `client.lightbox`?'],
    [{numbering: 'continous'}, "Did you mean 'continuous'?"],
    [{citations: {bibliografy: 'a.bib'}}, 'Did you mean `citations.bibliography`?'],
    [{components: true}, 'your own `figure`, `figcaption` or `aside`'],
    [{kinds: {table: {refPrefix: 'fig:'}}}, "both have the refPrefix 'fig:'"]
  ])('%j throws at once', (options, words) => {
    expect(() => figura(options)).toThrow(words)
  })
})

test('Starlight takes no index', () => {
  expect(() => starlight({site: {version: 1, pages: []}})).toThrow('the plugin indexes the site itself')
})
