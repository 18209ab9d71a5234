import type {ClientOptions} from '../../../client/options.js'

export const themeName = 'remark-figura'

export interface AdmonitionOptions {
  /** Before Docusaurus 3.10 an admonition drops its `id`. */
  takeIds: boolean
  /** The kinds that are set as in a book, where the site has no admonition of that name. */
  theorems: string[]
}

/** The theme's global data: the options that the browser needs. */
export interface RuntimeOptions {
  admonitions: false | AdmonitionOptions
  client: ClientOptions
}
