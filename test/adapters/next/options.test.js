// What the adapters for Fumadocs and Nextra refuse before they load anything of their host's.
import figura from 'remark-figura/fumadocs'
import withFigura from 'remark-figura/nextra'
import {describe, expect, test} from 'vitest'

const fromNextra = {env: {NEXTRA_LOCALES: '[""]'}}

describe.each([
  ['Fumadocs', (options) => figura(options)],
  ['Nextra', (options) => withFigura(fromNextra, options)]
])('%s', (_, setUp) => {
  test.each([
    [{numberng: 'continuous'}, 'Did you mean `numbering`?'],
    [{numbering: 'continous'}, "Did you mean 'continuous'?"],
    [{citations: {bibliograpy: 'refs.bib'}}, 'Did you mean `citations.bibliography`?'],
    [{site: {}}, 'the adapter indexes the site itself'],
    ['continuous', 'The options must be an object']
  ])('%j', (options, message) => {
    expect(() => setUp(options)).toThrow(message)
  })
})

test("Fumadocs's own options", () => {
  expect(() => figura({baseURL: '/docs'})).toThrow('Did you mean `baseUrl`?')
  expect(() => figura({i18n: ['en', 'de']})).toThrow('`languages` and `defaultLanguage`')
  expect(() => figura({}, [])).toThrow('The second argument')
})

test('a folder that is not there', () => {
  expect(() => figura({dir: 'test/host'})).toThrow('There is no folder `test/host`. Did you mean `test/hosts`?')
  expect(() => withFigura(fromNextra)).toThrow('There is no folder `content`')
})

test('Nextra must be inside', () => {
  expect(() => withFigura({})).toThrow('withFigura(withNextra(nextConfig), options)')
})
