import type {Element} from 'hast'
import type {KatexOptions} from 'katex'
import {Cache} from '../../core/cache.js'
import type {MathOptions} from '../../core/options/types.js'
import type {Format} from './formats.js'
import {copyOf} from './hast.js'
import {loadKatex} from './katex.js'
import {checkSource, isDefinition, limits, measure, tooDeep} from './limits.js'
import {type Definitions, Macros} from './macros.js'

/** Bad TeX has a `problem`, and is always an element. */
export type Typeset<Output> = {output: Output; problem?: undefined} | {output: Element; problem: string}

interface Request {
  tex: string
  display: boolean
  /** The macros that it defines do not last. */
  copy?: boolean
}

interface Entry<Output> {
  /** Missing for a large formula that was met only once. */
  result?: Typeset<Output>
  nodes: number
  definitions: Definitions
  /** The state of the macros after it. */
  state: number
}

const megabyte = 2 ** 20
const bytesPerNode = 250
const formulas = new Cache<Entry<unknown>>(96 * megabyte)

function remember(key: string, entry: Entry<unknown>): void {
  // A definition holds a token for each character.
  const tokens = entry.definitions.length > 0 ? key.length : 0
  formulas.set(key, entry, (1 + entry.nodes + tokens) * bytesPerNode + 4 * key.length)
}

// A state is a number for a set of options and the definitions made since. Equal states typeset alike.
let lastState = 0
const statesByJson = new Cache<number>(megabyte)
const statesByOptions = new WeakMap<MathOptions, number>()

function firstState(options: MathOptions): number {
  let state = statesByOptions.get(options)
  if (state !== undefined) return state
  // Functions and KaTeX's own definitions cannot be compared, so options that hold one share nothing with others.
  const json = JSON.stringify([options.macros, options.katex], (_, value: unknown) =>
    typeof value === 'function' || isDefinition(value) ? {unique: ++lastState} : value
  )
  state = statesByJson.get(json) ?? ++lastState
  statesByJson.set(json, state, json.length + bytesPerNode)
  statesByOptions.set(options, state)
  return state
}

function failure(tex: string, error: unknown, color = '#cc0000'): Typeset<never> {
  const message = error instanceof RangeError ? tooDeep : error instanceof Error ? error.message : String(error)
  const reason = message
    .replace(/^KaTeX parse error: /, '')
    .replaceAll('\u0332', '')
    .replace(/\s+/g, ' ')
    .trim()
  const properties = {className: ['katex-error'], title: String(error), style: `color:${color}`}
  return {
    output: {type: 'element', tagName: 'span', properties, children: [{type: 'text', value: tex}]},
    problem: `This formula cannot be typeset: ${reason}. Mend the TeX, or write \`\\$\` for a dollar sign.`
  }
}

/** Typesets the formulas of one page, in order. */
export class Engine {
  readonly #settings: KatexOptions
  readonly #macros: Macros
  #state: number

  constructor(options: MathOptions) {
    const given: KatexOptions = options.katex ?? {}
    this.#settings = {
      strict: 'ignore',
      trust: false,
      maxSize: limits.size,
      maxExpand: limits.expansions,
      globalGroup: true,
      ...given,
      throwOnError: true
    }
    this.#macros = new Macros({...given.macros, ...options.macros})
    this.#state = firstState(options)
  }

  typeset<Output>(request: Request, format: Format<Output>): Typeset<Output> {
    const key = `${this.#state} ${format.name} ${request.display} ${request.tex}`
    const known = formulas.get(key) as Entry<Output> | undefined
    const entry = known?.result ? (known as Required<Entry<Output>>) : this.#render(request, format, known?.state)
    const shared = known !== undefined || entry.nodes <= format.keptAtOnce
    if (entry !== known) remember(key, shared ? entry : {...entry, result: undefined, nodes: 0})
    if (!request.copy) {
      this.#macros.define(entry.definitions)
      this.#state = entry.state
    }
    const {result} = entry
    if (!shared) return result
    return result.problem === undefined
      ? {output: format.copy(result.output)}
      : {...result, output: copyOf(result.output)}
  }

  #render<Output>({tex, display}: Request, format: Format<Output>, state?: number): Required<Entry<Output>> {
    let nodes = 1
    const [result, definitions] = this.#macros.lend((macros): Typeset<Output> => {
      try {
        checkSource(tex)
        const settings = {...this.#settings, displayMode: display, macros: macros as KatexOptions['macros']}
        const tree = loadKatex().__renderToDomTree(tex, settings)
        nodes = measure(tree)
        return {output: format.convert(tree)}
      } catch (error) {
        return failure(tex, error, this.#settings.errorColor)
      }
    })
    return {result, nodes, definitions, state: state ?? (definitions.length > 0 ? ++lastState : this.#state)}
  }
}
