// How a plugin of ours that needs Node, such as citations, joins the preset's one pass over a page.
import type {Data} from 'unified'
import type {Extension} from './page.js'

declare module 'unified' {
  interface Data {
    /** On the processor and not in a module, because a host may load two copies of this package. */
    figuraExtensions?: Extension[]
  }
}

/** A plugin may be attached after the preset, so ask when a page is processed. */
export const extensionsOf = (processor: {data(): Data}): Extension[] => processor.data().figuraExtensions ?? []
