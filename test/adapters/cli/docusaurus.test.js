import {expect, test} from 'vitest'
import {problems, project} from './project.js'

const picture = (tag) => `![${tag} #${tag}](https://example.com/a.png)`

test('HTML comments in MDX are dropped, but for those in code', () => {
  const {figura, page} = project({
    'a.mdx': [
      'One <!-- fig:a {\n< --> two.',
      '<!-- truncate --> <!-- -- -->',
      '<!--\n\n![Old](gone.png)\n\n-->',
      '<!-- first --> Three <b>bold</b>',
      '> <!-- a\n> b -->\n> Four',
      '<div>\n  <!-- inner -->\n  Five\n</div>',
      '`<!-- six -->`',
      '```html\n<!-- seven -->\n```'
    ].join('\n\n')
  })
  expect(figura('build', '.', '--out', 'site').stderr).toBe('')
  expect(page('site/a.html').texts('main')).toEqual(['One two. Three bold Four Five <!-- six --> <!-- seven -->'])
})

test('admonitions are asides', () => {
  const {figura, page} = project({
    'a.md': [
      ':::tip\nOne\n:::',
      `::::danger Mind fig:a\n:::info[In *short*]\n${picture('a')}\n:::\n::::`,
      '```md\n:::note As typed\n```'
    ].join('\n\n')
  })
  expect(figura('build', '.', '--out', 'site').stderr).toBe('')
  const {texts, attributes, count} = page('site/a.html')
  expect(attributes('aside.aside', 'data-type')).toEqual(['tip', 'danger', 'info'])
  expect(texts('.aside-title, pre')).toEqual(['Tip', 'Mind Figure 1', 'In short', ':::note As typed'])
  expect(count('aside aside figure')).toBe(1)
})

const site = {
  'docusaurus.config.ts': '',
  'static/img/b.png': 'b',
  'docs/a.png': 'a',
  'docs/a.md': [
    '## Step {#step/1}',
    `<div>\n    ${picture('inside')}\n</div>`,
    "<figure>\n<img src={require('./a.png').default} />\n<figcaption>Required #required</figcaption>\n</figure>",
    "```mdx-code-block\n<img src={require('@site/static/img/b.png').default} />\n```",
    '![](/img/b.png) See fig:inside and fig:required. {/* fig:none */}'
  ].join('\n\n'),
  'docs/deep/c.md': '[From the root](plain.md)',
  'docs/plain.md': '---\nmdx: {format: md}\n---\n\nA { and a <'
}

test('--format mdx reads .md as Docusaurus does', () => {
  const {figura, page} = project(site)
  expect(figura('build', 'docs', '--out', 'site', '--format', 'mdx')).toMatchObject({status: 0, stderr: ''})
  const {texts, attributes} = page('site/a.html')
  expect(texts('.figure-ref')).toEqual(['Figure 1', 'Figure 2'])
  expect(attributes('h2', 'id')).toEqual(['step/1'])
  expect(attributes('img', 'src').slice(1)).toEqual(['a.png', ...Array(2).fill('figura-assets/files/static/img/b.png')])
  expect(page('site/plain.html').texts('main')).toEqual(['A { and a <'])
})

test('beside a Docusaurus config, check names --format unless it was given', () => {
  const {figura} = project(site)
  const without = figura('check', 'docs', '--json')
  expect(without.stderr).toMatch(/^figura: docusaurus\.config\.ts .*`--format mdx`/)
  expect(problems(without)).toContain('docs/a.md:16 unknown-reference')
  expect(figura('check', 'docs', '--format', 'mdx')).toMatchObject({status: 0, stderr: ''})
  expect(figura('check', 'docs/deep', '--format', 'mdx').status).toBe(0)
  expect(figura('check', 'docs', '--format', 'detect').stderr).toBe('')
})

test('--format mdx numbers the pages in the order of a generated sidebar', () => {
  const pages = {
    'z.md': 'sidebar_position: 1',
    'part/index.md': '',
    'part/b.md': 'sidebar_position: 0.5',
    'part/a.md': '',
    '03-late.md': '',
    'a.md': '',
    'draft.md': 'draft: true',
    '_partial.md': ''
  }
  const {figura, page, list} = project({
    ...Object.fromEntries(
      Object.entries(pages).map(([name, matter]) => [`docs/${name}`, `---\n${matter}\n---\n\n${picture('x')}`])
    ),
    'docs/part/_category_.json': '{\n\t"position": 2\n}',
    'c.json': '{"numbering": "continuous"}'
  })
  figura('build', 'docs', '--out', 'site', '--format', 'mdx', '--config', 'c.json')
  const labelOf = (name) => page(`site/${name.replace('.md', '.html')}`).texts('figcaption')[0]
  expect(Object.keys(pages).slice(0, 6).map(labelOf)).toEqual([1, 2, 3, 4, 5, 6].map((number) => `Figure ${number}: x`))
  expect(list('site')).toHaveLength(7)
})

test('--only numbers every page and writes some, with no link to the others', () => {
  const {figura, page, list} = project({
    'docs/1/a.md': `${picture('a')}\n\n![Kept out](a.png) fig:none`,
    'docs/1/a.png': '',
    'docs/2/b.md': `${picture('b')}\n\nSee fig:a, fig:c and [the start](../1/a.md).`,
    'docs/2/c.md': picture('c'),
    'docs/3/d.mdx': '{',
    'c.json': '{"numbering": "continuous"}'
  })
  const result = figura('build', 'docs', '--out', 'site', '--only', 'docs/2', '--config', 'c.json', '--json')
  expect([result.status, problems(result)]).toEqual([0, ['docs/3/d.mdx:1 unreadable-file']])
  expect(list('site')).toEqual(['2/b.html', '2/c.html', 'index.html'])
  const {texts, attributes} = page('site/2/b.html')
  expect(texts('figcaption, main > p')).toEqual(['Figure 2: b', 'See Figure 1, Figure 3 and the start.'])
  expect(attributes('a', 'href')).toEqual(['../index.html', 'c.html#fig-c', 'c.html'])
})
