import figura from 'remark-figura/astro'
import {expect, test} from 'vitest'

test.each([
  [{clinet: false}, 'Did you mean `client`?'],
  [{client: {lightbx: false}}, 'Did you mean `client.lightbox`?'],
  [{components: true}, 'takes only false in Astro'],
  [{kinds: {table: {refPrefix: 'fig:'}}}, "both have the refPrefix 'fig:'"]
])('%j throws at once', (options, words) => {
  expect(() => figura(options)).toThrow(words)
})
