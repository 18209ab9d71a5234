import type {VFile} from 'vfile'
import {Cache} from '../cache.js'
import type {ResolvedOptions, RuleId} from '../options/types.js'
import type {Position} from '../source.js'
import type {Host} from './host.js'

/** Notes a problem. The reason says what is wrong and how to mend it. */
export type Report = (ruleId: RuleId, reason: string, place: Position | undefined) => void

type Message = VFile['messages'][number]

const source = 'remark-figura'
const startOfFile = {line: 1, column: 1, offset: 0}

export const isOurProblem = (error: unknown): error is Message =>
  (error as Partial<Message> | undefined)?.source === source

export function createReport(file: VFile, severities: ResolvedOptions['onProblem'], lineOffset = 0): Report {
  return (ruleId, reason, {start, end} = {start: startOfFile, end: startOfFile}) => {
    if (severities[ruleId] === 'ignore') return
    const place = {start: {...start, line: start.line + lineOffset}, end: {...end, line: end.line + lineOffset}}
    // Not as an object of options, which MDX 2's vfile would ignore.
    file[severities[ruleId] === 'throw' ? 'fail' : 'message'](reason, place, `${source}:${ruleId}`)
  }
}

export function lineOf(file: VFile, {line, column, reason, ruleId}: Message): string {
  const path = file.path?.startsWith(file.cwd) ? file.path.slice(file.cwd.length).replace(/^[\\/]/, '') : file.path
  return `[${source}] ${path ?? 'input'}:${line}:${column} ${reason} (${ruleId})`
}

/** Docusaurus compiles each page twice, and the start of a blog post twice more. Weighed in characters. */
const printed = new Cache<{text: string; lines: Set<string>}>(20_000_000)

/** Prints a file's warnings where the host would drop them, but for those that it has printed since the last edit. */
export function printProblems(file: VFile, host: Host, step: {name: string; from: number}): void {
  if (!host.dropsMessages) return
  const lines = file.messages
    .slice(step.from)
    .filter((message) => message.source === source)
    .map((message) => lineOf(file, message))
  const [key, text] = [`${step.name} ${file.path}`, String(file)]
  const last = printed.get(key)
  if (!last && lines.length === 0) return
  const known = last && (last.text.startsWith(text) || text.startsWith(last.text)) ? last.lines : new Set<string>()
  const fresh = lines.filter((line) => !known.has(line))
  for (const line of fresh) known.add(line)
  printed.set(key, {text, lines: known}, text.length + [...known].join().length)
  if (fresh.length > 0) console.warn(fresh.join('\n'))
}
