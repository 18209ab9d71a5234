// What the page and its worker say to each other.
import type {State} from '../state/link'

export interface Request extends State {
  allowRemote: boolean
}

/** Lines and columns count from 1. */
export interface Point {
  line: number
  column: number
}

export interface Problem {
  reason: string
  ruleId?: string
  start: Point
  end: Point
}

/** A top-level element of the result, with the lines of Markdown that it came from, if it has any. */
export interface Block<Html = string> {
  html: Html
  lines?: [first: number, last: number]
}

export interface Rendered<Html = string> {
  blocks: Block<Html>[]
  problems: Problem[]
  /** How many pictures and players from other sites were not loaded. */
  heldBack: number
  lang?: string
  dir?: string
  /** Why there is no result. */
  failure?: string
}

/** A number stands for the HTML of the block at that index in the previous reply. */
export type Reply = Rendered<string | number>

export const failed = (failure: string): Rendered => ({blocks: [], problems: [], heldBack: 0, failure})
