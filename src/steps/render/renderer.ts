import type {VFile} from 'vfile'
import type {Create} from '../../core/markup/create.js'
import type {Page} from '../../core/page/page.js'
import type {Position} from '../../core/source.js'
import type {Content} from '../../core/tree/nodes.js'
import type {Numbered} from '../number/index.js'
import type {Failure} from '../number/resolver.js'
import type {Writer} from './formulas/writer.js'

/** What encloses a node. */
export interface Scope {
  inLink?: boolean
  inHeading?: boolean
}

/** What the functions that render one page share. */
export interface Renderer extends Numbered {
  file: VFile
  page: Page
  /** Whether `Figura.*` components are emitted. */
  components: boolean
  create: Create<Content>
  formulas: Writer
  /** How many entries the page's lists have added so far. */
  listed: number
  reportFailure: (failure: Failure, place: Position | undefined) => void
  /** Renders nodes, and leaves raw HTML in pieces. */
  pieces: (nodes: Content[], scope: Scope) => Content[]
  /** Renders nodes as the children of an element. */
  all: (nodes: Content[], scope: Scope) => Content[]
}

/** Blocks each on a line of their own, as remark-rehype writes them. */
export function onLines(blocks: Content[]): Content[] {
  const lineEnd = (): Content => ({type: 'figuraLineEnd', value: '\n'})
  return blocks.length > 0 ? [lineEnd(), ...blocks.flatMap((block) => [block, lineEnd()])] : []
}

export function placed(node: Content, {position}: Pick<Content, 'position'>): Content {
  if (position) node.position = position
  return node
}
