// Reads a page for the index with Docusaurus's own loader, so that both see the same text, format and syntax.
import {createRequire} from 'node:module'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {features} from '../../core/options/features.js'
import {digest} from '../../node/site/digest.js'
import {identityOf, type Reader} from '../../node/site/reader.js'
import {type PageRecord, recordOf} from '../../node/site/summarise.js'
import {attach} from '../../preset/plugin.js'
import {hostDetector} from '../../preset/quirks/detect.js'
import type {Pipeline} from './pipeline.js'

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

export function readerFor({mdx, listed, settings}: Pipeline): Reader {
  // A page's problems are reported when it is compiled.
  const quiet = settings.with({onProblem: 'ignore'})
  function summarise(this: Processor) {
    // For its syntax alone.
    attach(this, features, settings.given)
    const hostOf = hostDetector(this)
    const parse = (markdown: string): Root => this.parse(markdown) as Root
    return (tree: Root, file: VFile): never => {
      throw new Finished(recordOf(tree, file, {settings: quiet, host: hostOf(file), parse}))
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
  return {
    settings,
    key: digest([settings.given, summarise], identityOf),
    isLasting: false,
    decode: (bytes) => bytes.toString().replace(/^\uFEFF/, ''),
    read: (text, resourcePath) =>
      new Promise((resolve, reject) => {
        // Any other error is the page's own, and its compile will report it.
        const done = (error: Error): void =>
          error.cause instanceof Finished ? resolve(error.cause.reading) : reject(error)
        const context = {_compiler: {name: 'client'}, getOptions: () => options, addDependency() {}, async: () => done}
        loader.call({...context, resourcePath}, text)
      })
  }
}
