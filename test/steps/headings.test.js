import {expect, test} from 'vitest'
import {everywhere, markdown, mdx} from '../support/render.js'

everywhere('ids are GitHub-style and come from the text as typed', async (render) => {
  const page = await render(
    '# Hello, *World*!\n\n## Hello world\n\n## Ünï `code` $x^2$\n\n## On fig:a\n\n## ???\n\n![A #a](a.png)'
  )
  expect(page.attributes('h1, h2', 'id')).toEqual(['hello-world', 'hello-world-1', 'ünï-code-x2', 'on-figa', undefined])
})

everywhere('the content is a link to the heading, unless it holds one', async (render) => {
  const page = await render('## Plain\n\n## [Guide](/g)\n\n## <a href="/h">Raw</a>\n\n## Note[^1]\n\n[^1]: x')
  expect(page.attributes('a.heading-link', 'href')).toEqual(['#plain'])
  expect((await render('## Plain', {headings: {link: false}})).html).toBe('<h2 id="plain">Plain</h2>')
})

everywhere('a written id wins, also over an earlier heading', async (render) => {
  const page = await render(
    '## Install\n\n## Set-up {#install}\n\n## A {#sec:a}\n\n## B {#sec-b .wide}\n\n## C \\{#c}\n\nsec:install sec:a @sec-b'.replace(
      '\\{#c}',
      '\\{#c\\}'
    )
  )
  expect(page.attributes('h2', 'id')).toEqual(['install-1', 'install', 'sec-a', 'sec-b', 'c-c'])
  expect([page.texts('p'), page.texts('h2.wide')]).toEqual([['Set-up A B'], ['B']])
})

test('a comment can hold the id', async () => {
  expect((await markdown('## A <!-- #x -->')).attributes('h2', 'id')).toEqual(['x'])
  expect((await mdx('## A {/* #x */}')).attributes('h2', 'id')).toEqual(['x'])
})

test('sec:x prefers the id sec-x, and an id written twice is reported', async () => {
  const page = await markdown('## X\n\n## Other {#sec-x}\n\n## Again {#sec-x}\n\nsec:x')
  expect([page.texts('p'), page.rules]).toEqual([['Other'], ['duplicate-tag']])
  expect(page.attributes('h2', 'id')).toEqual(['x', 'sec-x', 'sec-x-1'])
})

everywhere('numbers start at ##, and pass over unnumbered headings', async (render) => {
  const source =
    '# Title\n\n## Preface {-}\n\n### Thanks\n\n## A\n\n#### Deep\n\n### B\n\n## C\n\n[@sec:c; @sec:b] sec:preface'
  const page = await render(source, {headings: {numbered: true}})
  expect(page.texts(':header')).toEqual(['Title', 'Preface', 'Thanks', '1 A', '1.1 Deep', '1.2 B', '2 C'])
  expect(page.texts('p')).toEqual(['Sections 1.2 and 2 Preface'])
})

test('a namespace goes before every id and link', async () => {
  const page = await markdown('## A\n\n## A\n\n![B](b.png)\n\nsec:a-1', {idNamespace: 'm7'})
  expect(page.attributes('[id]', 'id')).toEqual(['m7-a', 'm7-a-1', 'm7-fig-1'])
  expect(page.attributes('a', 'href')).toEqual(['#m7-a', '#m7-a-1', '#m7-a-1'])
})
