// Usage: node citations-once.mjs CONTENDER BIBLIOGRAPHY ENTRIES PAGES CITATIONS. Prints the CPU time and the heap.
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {prosePage} from './documents.mjs'

const [contender, bibliography, ...numbers] = process.argv.slice(2)
const [entries, pages, citations] = numbers.map(Number)
const load = async (name) => (await import(name)).default

/** Each gives its remark plugins and its rehype plugins. All have the preset, so that only citations differ. */
const contenders = {
  preset: async () => [[await load('remark-figura')], []],
  figura: async () => [[await load('remark-figura'), [await load('remark-figura/citations'), {bibliography}]], []],
  'rehype-citation': async () => [
    [await load('remark-figura')],
    [[await load('rehype-citation'), {bibliography, linkCitations: true}]]
  ]
}

const sentence = (page, index) => `As has been shown [@work${(page * 37 + index * 101) % entries}, p. ${index + 1}].`
const sources = Array.from({length: pages}, (_, page) =>
  [prosePage(5), ...Array.from({length: citations}, (_, index) => sentence(page, index))].join('\n\n')
)

const start = process.cpuUsage()
const [remarkPlugins, rehypePlugins] = await contenders[contender]()
const processor = unified().use([
  remarkParse,
  remarkGfm,
  ...remarkPlugins,
  remarkRehype,
  ...rehypePlugins,
  rehypeStringify
])
for (const source of sources) {
  const listed = String(await processor.process(source)).split('class="csl-entry"').length - 1
  if (listed !== citations) throw new Error(`${contender} listed ${listed} works of ${citations}.`)
}
const {user, system} = process.cpuUsage(start)
globalThis.gc()
console.log(JSON.stringify({time: (user + system) / 1000, heap: process.memoryUsage().heapUsed / 1e6}))
