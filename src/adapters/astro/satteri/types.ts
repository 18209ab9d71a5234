import type {Root} from 'mdast'
import type {MarkdownProcessor} from '../types.js'

export interface Features {
  gfm?: boolean | object
  math?: boolean | object
  directive?: boolean
  attributes?: boolean
  headingAttributes?: boolean
  definitionList?: boolean
}

export interface PluginContext {
  fileURL?: URL
  data: {astro?: unknown}
  replaceNode(node: Root, replacement: Root): void
}

export interface MdastPlugin {
  name: string
  options: {position: boolean; digest: string}
  before(root: Root, context: PluginContext): void
}

/** The settings under `markdown`, or those of `mdx()`. */
export interface Shared {
  gfm?: boolean
}

export type Render = (content: string, ...rest: unknown[]) => Promise<unknown>

export interface Satteri extends MarkdownProcessor {
  options: MarkdownProcessor['options'] & {mdastPlugins: MdastPlugin[]; features: Features}
  createRenderer(shared: Shared): Promise<{render: Render}>
  createMdxRenderer?(shared: Shared, mdx: unknown): Promise<{process: Render}>
}
