import fs from 'node:fs'
import {expect, test} from 'vitest'

const read = (file) => fs.readFileSync(new URL(file, import.meta.url), 'utf8')

const setUps = {astro: ['astro.config.mjs', 'book.config.mjs', 'unified.config.mjs'], starlight: ['astro.config.mjs']}

test.each(Object.entries(setUps))('docs/%s.md shows the files that the tests build', (host, files) => {
  // A block's first line is a comment that names the file.
  const blocks = read(`../../../docs/${host}.md`).matchAll(/^```jsx?\n\/\/.*\n((?:.*\n)*?)```/gm)
  expect(Array.from(blocks, ([, code]) => code)).toEqual(files.map((file) => read(`../../hosts/${host}-site/${file}`)))
})
