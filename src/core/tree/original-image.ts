import type {Position} from '../source.js'
import type {Content} from './nodes.js'

/** What the parser knew about a Markdown image, and the tree forgets. */
export interface OriginalImage {
  /** The alt text with its markup. */
  alt: Content[]
  position?: Position
  /** The alt text as the parser flattened it, to tell whether a plugin has changed it since. */
  flatAlt?: string | null
  url?: string
  title?: string | null
}

// A symbol outlives Docusaurus, which deletes every key of an image to refill it as JSX.
const key = Symbol.for('remark-figura.image')

export const originalImage = (node: Content): OriginalImage | undefined => Reflect.get(node, key)

export function setOriginalImage(node: Content, value: OriginalImage): void {
  Object.defineProperty(node, key, {value, configurable: true})
}
