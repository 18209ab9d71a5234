import type {IndexedCitations} from '../../core/model/site-index.js'

/** One work in a citation. */
export interface Cite {
  key: string
  prefix?: string
  /** All that follows the key, the locator included. */
  suffix?: string
  suppressAuthor?: boolean
}

/** A citation as it was written. It is plain data, since the site index may have to format it. */
export interface Citation {
  cites: Cite[]
  /** `textual` has the first work's author in the sentence, and `author` has nothing else. */
  form?: 'textual' | 'author'
}

/** What a page's citations are made with. Paths are absolute. */
export type Sources = Omit<IndexedCitations, 'keys' | 'listsBook'>

/** A work, in CSL JSON. */
export type Item = {id: string} & Record<string, unknown>
