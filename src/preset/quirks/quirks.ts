import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {ResolvedOptions} from '../../core/options/types.js'
import type {Host} from '../../core/page/host.js'

/** The preset's pass over one page. */
export interface Pass {
  tree: Root
  file: VFile
  options: ResolvedOptions
  run(): void
}

/** A processor's plugins, and those of their options that are objects. Options survive minifying, and names do not. */
export interface Pipeline {
  plugins: object[]
  settings: Record<string, unknown>[]
}

/** What the preset does differently in one host. */
export interface Quirks {
  detect(pipeline: Pipeline): boolean
  host(pipeline: Pipeline): Partial<Host>
  /** Gives a function that runs each pass, and mends what the host's own steps do before and after it. */
  attach?(processor: Processor, pipeline: Pipeline, optionsOf: () => ResolvedOptions): (pass: Pass) => void
}
