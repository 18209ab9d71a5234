// A build is as fast as its main thread, which parses and compiles every page. So another thread typesets the formulas
// of the pages that wait their turn, and fills the engine's cache. A wrong guess here costs time and changes no page.
import {createRequire} from 'node:module'
import os from 'node:os'
import path from 'node:path'
import {Worker} from 'node:worker_threads'
import type {MathOptions} from '../../core/options/types.js'
import {adopt, type Entry, isCached, type Request} from '../../engines/math/engine.js'
import {asMarkup, type Markup} from '../../engines/math/formats.js'
import {dist} from '../../node/dist.js'

/** Fewer are typeset sooner than a thread starts. */
const fewestToStart = 100

/** Code, which is passed over, and then display and inline math of a usual length. */
const candidates =
  /^(`{3,}|~{3,})[\s\S]*?(?:^\1|(?![\s\S]))|`[^`\n]+`|\\.|\$\$((?:[^$\\]|\\[\s\S]){1,5000})\$\$|\$((?!\s)(?:[^$\\\n]|\\.){1,500})\$/gm

function guessFormulas(source: string): Request[] {
  return [...source.matchAll(candidates)].flatMap(([, , display, inline]) => {
    const tex = display?.trim() ?? inline
    return tex ? {tex, display: display !== undefined} : []
  })
}

/** A site's config may have changed its copy of KaTeX, and a thread has another. */
function hasSiteLoadedKatex(): boolean {
  const require = createRequire(dist + path.sep)
  return require.resolve('katex') in require.cache
}

type Answer = (Entry<Markup> | undefined)[]

/** The thread answers in the order in which it was asked. */
const waiting: ((answer: Answer) => void)[] = []
/** `false` where there will be none. */
let worker: Worker | undefined | false = os.availableParallelism?.() > 1 && !hasSiteLoadedKatex() && undefined
let seen = 0
/** The formulas that it is at work on. */
const asked = new Set<string>()
const nameOf = ({tex, display}: Request): string => `${display} ${tex}`

function start(): Worker {
  const started = new Worker(path.join(dist, 'cjs/docusaurus-formulas.cjs'))
  started.on('message', (answer: Answer) => {
    waiting.shift()?.(answer)
    if (waiting.length === 0) started.unref()
  })
  // The pages then typeset their own formulas, and report what is wrong with them.
  started.on('error', () => {})
  started.on('exit', () => {
    worker = false
    for (const resolve of waiting.splice(0)) resolve([])
  })
  return started
}

/** Functions cannot be sent to a thread, and KaTeX's warnings must not be printed for a guess. */
const canSend = ({render, katex = {}}: MathOptions): boolean =>
  render !== false && !katex.strict && !katex.macros && typeof katex.trust !== 'function'

/** Settles when what looks like a formula in this source is in the engine's cache. */
export async function typesetAhead(source: string, options: MathOptions | false): Promise<void> {
  if (worker === false || !options || !canSend(options) || !source.includes('$')) return
  const missing = guessFormulas(source).filter((request) => !isCached(options, request, asMarkup))
  seen += missing.length
  if (missing.length === 0 || seen < fewestToStart) return
  const requests = missing.filter((request) => !asked.has(nameOf(request)) && asked.add(nameOf(request)))
  worker ??= start()
  worker.ref()
  worker.postMessage({options, requests})
  const answer = await new Promise<Answer>((resolve) => waiting.push(resolve))
  for (const [index, request] of requests.entries()) {
    const entry = answer[index]
    if (entry) adopt(options, request, asMarkup, entry)
    asked.delete(nameOf(request))
  }
}
