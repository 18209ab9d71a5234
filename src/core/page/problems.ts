import type {VFile} from 'vfile'
import {Cache, detached} from '../cache.js'
import type {ResolvedOptions, RuleId} from '../options/types.js'
import type {Position} from '../source.js'
import type {Host} from './host.js'

/** Notes a problem. The reason says what is wrong and how to mend it. `expected` is text to put in its place. */
export type Report = (ruleId: RuleId, reason: string, place: Position | undefined, expected?: string[]) => void

type Message = VFile['messages'][number]

const source = 'remark-figura'
const startOfFile = {line: 1, column: 1, offset: 0}

export const isOurProblem = (error: unknown): error is Message =>
  (error as Partial<Message> | undefined)?.source === source

export function createReport(file: VFile, severities: ResolvedOptions['onProblem'], lineOffset = 0): Report {
  return (ruleId, reason, {start, end} = {start: startOfFile, end: startOfFile}, expected) => {
    if (severities[ruleId] === 'ignore') return
    const place = {start: {...start, line: start.line + lineOffset}, end: {...end, line: end.line + lineOffset}}
    // Not as an object of options, which MDX 2's vfile would ignore.
    const message = file.message(reason, place, `${source}:${ruleId}`)
    if (expected) message.expected = expected
    if (severities[ruleId] === 'throw') throw Object.assign(message, {fatal: true})
  }
}

export function lineOf(file: VFile, {line, column, reason, ruleId}: Message): string {
  const path = file.path?.startsWith(file.cwd) ? file.path.slice(file.cwd.length).replace(/^[\\/]/, '') : file.path
  return `[${source}] ${path ?? 'input'}:${line}:${column} ${reason} (${ruleId})`
}

/** A digest of each of a text's starts that ends a line. It tells an excerpt from an edit without keeping the text alive. */
function digestsOf(text: string): Int32Array {
  const digests: number[] = []
  let digest = 0
  for (const line of text.split('\n')) {
    for (let index = 0; index < line.length; index++)
      digest = Math.imul(digest ^ line.charCodeAt(index), 0x01000193) + 1
    if (line.trim()) digests.push(digest)
  }
  return Int32Array.from(digests)
}

function oneStartsTheOther(a: Int32Array, b: Int32Array): boolean {
  const last = Math.min(a.length, b.length) - 1
  return a[last] === b[last]
}

/** Docusaurus compiles each page twice, and the start of a blog post twice more. Weighed in bytes, roughly. */
const printed = new Cache<{digests: Int32Array; lines: Set<string>}>(5_000_000)

/** Prints a file's warnings where the host would drop them, but for those that it has printed since the last edit. */
export function printProblems(file: VFile, host: Host, step: {name: string; from: number}): void {
  if (!host.dropsMessages) return
  const lines = file.messages
    .slice(step.from)
    .filter((message) => message.source === source)
    .map((message) => lineOf(file, message))
  const key = `${step.name} ${file.path}`
  const last = printed.get(key)
  if (!last && lines.length === 0) return
  const digests = digestsOf(String(file))
  const known = last && oneStartsTheOther(last.digests, digests) ? last.lines : new Set<string>()
  const fresh = lines.filter((line) => !known.has(line))
  for (const line of fresh) known.add(detached(line))
  printed.set(key, {digests, lines: known}, digests.byteLength + [...known].join().length)
  if (fresh.length > 0) console.warn(fresh.join('\n'))
}
