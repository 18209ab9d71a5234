import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'

const script = fileURLToPath(new URL('citations-once.mjs', import.meta.url))

const surname = (number) =>
  `M${number.toString(7).replace(/\d/g, (digit) => ['a', 'len', 'or', 'ti', 'us', 'ber', 'ko'][digit])}`

const entry = (index) => String.raw`@article{work${index},
  author = {${surname(index)}, Ren{\'e}e and ${surname(index * 7 + 1)}, J. and ${surname(index * 3 + 2)}, Kim},
  title = {Tides and Currents of the {North Sea}, Part ${index}},
  journal = {Journal of Tides}, year = {${1950 + (index % 70)}}, volume = {${index % 90}}, number = {2},
  pages = {${index}--${index + 12}}, doi = {10.1000/tides.${index}},
  abstract = {${'The water rises and falls twice a day. '.repeat(12)}}
}`

/** Each run is a new process with a heap of 512 MB, so loading the engine and compiling the style count. */
export function run({rounds}) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'figura-bench-'))
  const measure = (contender, entries, pages, citations, times = rounds) => {
    fs.writeFileSync(path.join(cwd, 'refs.bib'), Array.from({length: entries}, (_, index) => entry(index)).join('\n\n'))
    const line = ['--expose-gc', '--max-old-space-size=512', script, contender, 'refs.bib', entries, pages, citations]
    const runs = Array.from({length: times}, () => JSON.parse(execFileSync(process.execPath, line, {cwd})))
    return runs.sort((first, second) => first.time - second.time)[0]
  }
  const row = (ours, beside, theirs) => ({
    'figura ms': Math.round(ours.time),
    'heap MB': Math.round(ours.heap),
    ...(theirs && {beside, 'its ms': Math.round(theirs.time), ratio: (ours.time / theirs.time).toFixed(3)})
  })
  const rows = {
    // The peer takes minutes, so it runs once.
    '100 pages of 10 citations, 1,000 entries': row(
      measure('figura', 1000, 100, 10),
      'rehype-citation',
      measure('rehype-citation', 1000, 100, 10, 1)
    ),
    '500 pages that cite nothing': row(
      measure('figura', 1000, 500, 0),
      'the preset alone',
      measure('preset', 1000, 500, 0)
    ),
    '100 pages of 10 citations, 20,000 entries': row(measure('figura', 20_000, 100, 10))
  }
  fs.rmSync(cwd, {recursive: true})
  return rows
}
