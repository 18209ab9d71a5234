import {builtIn} from './built-in.js'
import {metered, watchedBegin} from './meter.js'

/** Macros by name. One that is `undefined` is not defined. */
export type Definitions = [name: string, macro: unknown][]

/** KaTeX keeps the state of the formula at hand among the macros. */
const scratch = new Set(['\\current@color', '\\color', '\\df@tag', '\\@eqnsw'])

/** The macros of one page. */
export class Macros {
  readonly #table: Record<string, unknown>
  /** What the formula at hand overwrote. */
  readonly #before = new Map<string, unknown>()
  readonly #watched: Record<string, unknown>

  constructor(given: object) {
    this.#table = {...builtIn, '\\begin': watchedBegin, ...given}
    const write = (name: string, macro: unknown): true => {
      if (!this.#before.has(name)) this.#before.set(name, this.#table[name])
      this.define([[name, macro]])
      return true
    }
    this.#watched = new Proxy(this.#table, {
      set: (_, name: string, macro) => write(name, macro === this.#before.get(name) ? macro : metered(macro)),
      deleteProperty: (_, name: string) => write(name, undefined)
    })
  }

  define(definitions: Definitions): void {
    for (const [name, macro] of definitions) {
      if (macro === undefined) delete this.#table[name]
      else this.#table[name] = macro
    }
  }

  /** Lends the macros to KaTeX for one formula. What it defines is returned, and not kept. */
  lend<Result>(typeset: (table: Record<string, unknown>) => Result): [Result, Definitions] {
    const result = typeset(this.#watched)
    const before = [...this.#before]
    const defined: Definitions = before
      .filter(([name, macro]) => !scratch.has(name) && macro !== this.#table[name])
      .map(([name]) => [name, this.#table[name]])
    this.define(before)
    this.#before.clear()
    return [result, defined]
  }
}
