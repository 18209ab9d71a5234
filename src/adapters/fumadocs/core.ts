// The parts of fumadocs-core that the adapter uses. It takes the site's own copy, so that the order and the URLs are
// exactly those of the sidebar, whichever package manager has installed it.
import {createRequire} from 'node:module'
import path from 'node:path'
import type {Plugin} from 'unified'

/** The object that a site gives `loader` as `i18n`. */
export interface I18n {
  languages: readonly string[]
  defaultLanguage: string
  parser?: 'dot' | 'dir' | 'none'
  hideLocale?: 'always' | 'default-locale' | 'never'
  fallbackLanguage?: string | null
}

export interface VirtualFile {
  type: 'page' | 'meta'
  path: string
  absolutePath: string
  data: Record<string, unknown>
}

/** The root, a folder, a page or a separator. */
export interface TreeNode {
  type?: string
  index?: TreeNode
  children?: TreeNode[]
  /** What no `meta.json` lists. */
  fallback?: TreeNode
}

export interface LoadedPage {
  absolutePath: string
  url: string
}

export interface Loaded {
  getPageTree(language?: string): TreeNode
  getNodePage(node: TreeNode, language?: string): LoadedPage | undefined
  getPages(language?: string): LoadedPage[]
}

export interface Core {
  loader(options: {source: {files: VirtualFile[]}; baseUrl: string; i18n?: I18n}): Loaded
  remarkHeading: Plugin<[object]>
  remarkInclude: Plugin
}

/** These are ES modules, which every Node that Fumadocs runs on can `require`. */
export function loadCore(): Core {
  const require = createRequire(path.resolve('package.json'))
  const names = ['source', 'mdx-plugins/remark-heading', 'mdx-plugins/remark-include']
  try {
    return Object.assign({}, ...names.map((name) => require(`fumadocs-core/${name}`)))
  } catch (cause) {
    throw new Error('remark-figura: The adapter needs fumadocs-core 16.19 or later in the working folder.', {cause})
  }
}
