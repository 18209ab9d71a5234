// How a plugin of ours that needs Node, such as citations, joins the preset's one pass over a page.
import type {Root} from 'mdast'
import type {Data} from 'unified'
import type {VFile} from 'vfile'
import type {IndexedPage} from '../model/site-index.js'
import type {Page} from './page.js'

/** An extension at work on one page. It adds `figuraInsertion` nodes, which the preset then renders. */
export interface PageExtension {
  /** Runs once the blocks are read, and before references are looked for. */
  read(): void
  /** What the site index keeps of the page, once it is read. */
  summarise(): Pick<IndexedPage, 'citations'>
  /** Gives each insertion its content. `indexed` is this page in the site index. */
  resolve(indexed: IndexedPage | undefined): void
}

/** Starts work on a page, or returns nothing if the page has no use for it. */
export type Extension = (tree: Root, file: VFile, page: Page) => PageExtension | undefined

declare module 'unified' {
  interface Data {
    /** On the processor and not in a module, because a host may load two copies of this package. */
    figuraExtensions?: Extension[]
  }
}

/** A plugin may be attached after the preset, so ask when a page is processed. */
export const extensionsOf = (processor: {data(): Data}): Extension[] => processor.data().figuraExtensions ?? []
