// Reads a page for the index with Docusaurus's own loader, so that both see the same text, format and syntax.
import {readFile, stat} from 'node:fs/promises'
import {createRequire} from 'node:module'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {features} from '../../core/options/features.js'
import {type Summary, summariseTree} from '../../node/site/summarise.js'
import {attach} from '../../preset/plugin.js'
import {hostDetector} from '../../preset/quirks/detect.js'
import {type Notes, notesOn} from './notes.js'
import type {Pipeline} from './pipeline.js'

export interface PageRecord {
  summary: Summary
  notes: Notes
}

/** Ends a compile once the page is read, before any other plugin of the site's has run. */
class Finished extends Error {
  readonly #reading: PageRecord

  constructor(reading: PageRecord) {
    super()
    this.#reading = reading
  }

  get reading(): PageRecord {
    return this.#reading
  }
}

function createReader({
  mdx,
  listed,
  settings
}: Pipeline): (file: string, text: string) => Promise<PageRecord | undefined> {
  // A page's problems are reported when it is compiled.
  const quiet = settings.with({onProblem: 'ignore'})
  function summarise(this: Processor) {
    // For its syntax alone.
    attach(this, features, settings.given)
    const hostOf = hostDetector(this)
    const parse = (markdown: string): Root => this.parse(markdown) as Root
    return (tree: Root, file: VFile): never => {
      const summary = summariseTree(tree, file, {settings: quiet, host: hostOf(file), parse})
      throw new Finished({summary, notes: notesOn(tree)})
    }
  }
  const others = [...listed.early.filter((entry) => !listed.counted.includes(entry)), ...listed.following]
  const options = {
    ...mdx.options,
    processors: undefined,
    crossCompilerCache: undefined,
    beforeDefaultRemarkPlugins: [...listed.counted, summarise, ...others],
    remarkPlugins: listed.late
  }
  const loader = createRequire(mdx.loader)(mdx.loader).default
  return (resourcePath, text) =>
    new Promise((resolve) => {
      // Any other error is the page's own, and its compile will report it.
      const done = ({cause}: Error): void => resolve(cause instanceof Finished ? cause.reading : undefined)
      const context = {_compiler: {name: 'client'}, getOptions: () => options, addDependency() {}, async: () => done}
      loader.call({...context, resourcePath}, text)
    })
}

/** Files are read a few at a time, to overlap the disk's waits without running out of handles. */
const batchSize = 32

/** Reads a pipeline's files, and remembers the last ones that it was asked for. */
export class Reader {
  readonly #read: ReturnType<typeof createReader>
  #known = new Map<string, {stamp: string; reading?: PageRecord}>()

  constructor(readonly pipeline: Pipeline) {
    this.#read = createReader(pipeline)
  }

  async update(files: string[]): Promise<void> {
    const earlier = this.#known
    this.#known = new Map()
    const update = async (file: string): Promise<void> => {
      const {mtimeNs, ctimeNs, size} = await stat(file, {bigint: true})
      const [stamp, known] = [`${mtimeNs} ${ctimeNs} ${size}`, earlier.get(file)]
      const text = known?.stamp === stamp ? undefined : (await readFile(file, 'utf8')).replace(/^\uFEFF/, '')
      // A page that is half typed keeps its figures, so that the others are not numbered twice over.
      this.#known.set(file, {stamp, reading: (text !== undefined && (await this.#read(file, text))) || known?.reading})
    }
    // A file may be gone by now. Docusaurus then loads its content again.
    for (let start = 0; start < files.length; start += batchSize)
      await Promise.allSettled(files.slice(start, start + batchSize).map(update))
  }

  readingOf(file: string): PageRecord | undefined {
    return this.#known.get(file)?.reading
  }
}
