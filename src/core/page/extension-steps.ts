import type {IndexedPage} from '../model/site-index.js'

/** An extension at work on one page. It adds `figuraInsertion` nodes, which the preset then renders. */
export interface PageExtension {
  /** Runs once the blocks are read, and before references are looked for. */
  read(): void
  /** What the site index keeps of the page, once it is read. */
  summarise(): Pick<IndexedPage, 'citations'>
  /** Gives each insertion its content. `indexed` is this page in the site index. */
  resolve(indexed: IndexedPage | undefined): void
}
