import {createRequire} from 'node:module'
import {expect, test} from 'vitest'
import {root} from '../../scripts/install.mjs'
import {testCourses} from './docusaurus-courses.js'

testCourses('rspack')

test('a wrong option throws with the nearest name', () => {
  const {validateOptions} = createRequire(`${root}/example-site/`)('remark-figura/docusaurus')
  const check = (options) => () => validateOptions({options})
  expect(check({admonition: true})).toThrow('Did you mean `admonitions`?')
  expect(check({client: {lightBox: false}})).toThrow('Did you mean `client.lightbox`?')
  expect(check({numbering: 'continous'})).toThrow("Did you mean 'continuous'?")
  expect(check({books: 'sidebars'})).toThrow("Did you mean 'sidebar'?")
  expect(check({citations: {bibliograhpy: 'a.bib'}})).toThrow('Did you mean `citations.bibliography`?')
  expect(check({site: {}})).toThrow('the theme indexes the site itself')
  expect(check({admonitions: true, components: false})).toThrow('needs the components')
})
