import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import rehypeStringify from 'rehype-stringify'
import figura from 'remark-figura'
import citations from 'remark-figura/citations'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const shape = (make, separator) => (count) => Array.from({length: count}, (_, index) => make(index)).join(separator)
const works = 50
const shapes = {
  figures: shape((index) => `![*A* #t${index}](a.png)\n\nfig:t${index}`, '\n\n'),
  'images in one paragraph': shape((index) => `![A #t${index}](a.png)`, '\n'),
  'images in one sentence': shape((index) => `![A #t${index}](a.png) and`, ' '),
  'img tags in one block': shape(() => '<img src="a.png" alt="A">', '\n'),
  'unclosed tags': shape(() => '<b title="x', ' '),
  'unknown references': shape((index) => `![A #tag${index}](a.png)\n\nfig:gone${index}`, '\n\n'),
  'references on one line': shape(() => 'fig:a [@fig:b;', ' '),
  'equal headings': shape(() => '## Same', '\n\n'),
  'open fences': shape(() => '::: {#fig-a}', '\n'),
  'open braces': shape(() => '![A](a.png){alt="x', ' '),
  'prices between code': shape((index) => `\`a\` $${index} each,`, ' '),
  dollars: shape((index) => `$${index} or $$`, ' '),
  'numbered rows': shape(
    (index) => `$$\n\\begin{align} a &= ${index} \\label{r${index}} \\\\ b &= \\eqref{r0} \\end{align}\n$$`,
    '\n\n'
  ),
  'rows of one formula': (count) => `$$\n\\begin{gather}${'a\\\\'.repeat(count)}\\end{gather}\n$$`,
  'labels in one formula': (count) =>
    `$$\n\\begin{align}${shape((index) => `a \\label{r${index}}`, '\\\\\n')(count)}\\end{align}\n$$`,
  'open groups in one formula': (count) => `$$\n${'\\tag{\\def\\a{\\begin{align}'.repeat(count)}\n$$`,
  'macros in captions': shape((index) => `$\\def\\v{${index}}$\n\n![A $\\v$](a.png)`, '\n\n'),
  theorems: shape((index) => `::: {#thm-t${index}}\nSo by @thm-t0.\n:::\n\n> [!PROOF]\n> Plain.`, '\n\n'),
  citations: shape((index) => `As shown [@key${index % works}, p. ${index}].`, '\n\n')
}

/** The citations plugin, with a bibliography of its own. */
function citing(folder) {
  const bibliography = path.join(folder, 'works.bib')
  const entry = (index) => `@book{key${index}, author = {Name${index}, A.}, title = {Tides}, year = 1990}`
  fs.writeFileSync(bibliography, shape(entry, '\n')(works))
  return [citations, {bibliography}]
}

function time(plugins, source) {
  const processor = unified().use([remarkParse, remarkGfm, ...plugins, remarkRehype, rehypeStringify])
  const once = () => {
    const start = process.cpuUsage()
    processor.processSync(source)
    return process.cpuUsage(start).user
  }
  return Math.min(once(), once())
}

/** What ten times the input costs, beside what it costs the bare pipeline. */
export function run() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'figura-growth-'))
  const rows = Object.entries(shapes).map(([name, make]) => {
    const own = name === 'citations' ? [figura, citing(folder)] : [figura]
    const [bare, ours] = [[], own].map((plugins) => [time(plugins, make(4000)), time(plugins, make(400))])
    const growth = ([large, small]) => (large / small).toFixed(1)
    return [
      name,
      {
        'figura grows': growth(ours),
        'bare grows': growth(bare),
        'figura ms': Math.round(ours[0] / 1000),
        'bare ms': Math.round(bare[0] / 1000)
      }
    ]
  })
  fs.rmSync(folder, {recursive: true})
  return Object.fromEntries(rows)
}
