import type {Nodes, Root} from 'mdast'
import type {MarkdownProcessor} from '../types.js'

export interface Features {
  gfm?: boolean | object
  math?: boolean | object
  directive?: boolean
  attributes?: boolean
  headingAttributes?: boolean
  definitionList?: boolean
}

export type Dialect = Features & {mdx: boolean}

export interface PluginContext {
  fileURL?: URL
  /** One object for all the plugins on a page. Sätteri 0.8 has neither this nor `parent`. */
  data?: {astro?: unknown}
  parent?(node: Nodes): Nodes | undefined
  setProperty(node: Root, key: 'children', value: Root['children']): void
}

/** The settings under `markdown`, or those of `mdx()`. */
export interface Shared {
  gfm?: boolean
}

export type Render = (content: string, ...rest: unknown[]) => Promise<{code: string}>

export interface Satteri extends MarkdownProcessor {
  options: MarkdownProcessor['options'] & {mdastPlugins: object[]; hastPlugins: object[]; features: Features}
  createRenderer(shared: Shared): Promise<{render: Render}>
  /** Where it is missing, `@astrojs/mdx` calls Sätteri itself. */
  createMdxRenderer?(shared: Shared, mdx: unknown): Promise<{process: Render}>
}
