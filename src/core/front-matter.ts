import {CORE_SCHEMA, FAILSAFE_SCHEMA, load} from 'js-yaml'
import {isRecord} from './is-record.js'

/** pandoc and Jekyll also close it with `...`. */
const fenced = /^\uFEFF?---[ \t]*\r?\n((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?=\r?\n|$)/

type Matter = Record<string, unknown>

export interface FrontMatter {
  matter: Matter
  /** The text with the front matter blanked out, so that every position stays true. */
  body: string
  /** It opens as front matter does, and is no YAML. */
  isBroken?: boolean
}

const isScalar = (value: unknown): boolean => typeof value === 'number' || typeof value === 'boolean'

/** YAML takes `1.10` for the number 1.1, and `1984` for no text. These are names, so they are read again as typed. */
function withNamesAsTyped(matter: Matter, yaml: string): Matter {
  const {figura} = matter
  const keys = ['title', 'description'].filter((key) => isScalar(matter[key]))
  const hasChapter = isRecord(figura) && Number.isFinite(figura.chapter)
  if (keys.length === 0 && !hasChapter) return matter
  let typed = matter
  try {
    typed = load(yaml, {schema: FAILSAFE_SCHEMA}) as Matter
  } catch {
    // It has a tag such as `!!int`, which only the other schema knows.
  }
  for (const key of keys) matter[key] = String(typed[key])
  if (hasChapter) figura.chapter = String((typed.figura as Matter).chapter)
  return matter
}

/** Nothing for a list or a sentence. Throws for what is no YAML. */
function loadMapping(yaml: string): Matter | undefined {
  const value = load(yaml, {schema: CORE_SCHEMA})
  return isRecord(value) ? withNamesAsTyped(value, yaml) : undefined
}

/** YAML that does not parse is the host's to report, unless it holds our key. */
const faultIn = (yaml: string, error: unknown): Matter => (/^figura\s*:/m.test(yaml) ? {figura: error} : {})

const isComment = (line: string): boolean => /^\s*(?:#|$)/.test(line)

/** Empty, or only keys that are commented out. `# Title` alone is a heading. */
const isUnfilled = (yaml: string): boolean =>
  yaml.trim() === '' || (/^#/.test(yaml) && yaml.includes(':') && yaml.split('\n').every(isComment))

/** A document's front matter and the rest. Text between two opening rules that is no YAML mapping is left as text. */
export function splitFrontMatter(text: string): FrontMatter {
  const [block, yaml = ''] = fenced.exec(text) ?? []
  if (!block) return {matter: {}, body: text}
  const body = block.replace(/[^\r\n\uFEFF]/g, ' ') + text.slice(block.length)
  try {
    const matter = loadMapping(yaml)
    if (matter || isUnfilled(yaml)) return {matter: matter ?? {}, body}
  } catch (error) {
    const opening = yaml.split('\n').find((line) => !isComment(line)) ?? ''
    if (/^\s*["']?[\w-]+["']?:(?:\s|$)|^figura\s*:/.test(opening))
      return {matter: faultIn(yaml, error), body, isBroken: true}
  }
  return {matter: {}, body: text}
}

/** Front matter as an object. */
export function parseFrontMatter(yaml: string): Matter {
  try {
    return loadMapping(yaml) ?? {}
  } catch (error) {
    return faultIn(yaml, error)
  }
}

/** A chapter that a host's own YAML parser gave as a number, as it stands in `text`, or in front matter that we read. */
export function chapterAsTyped(chapter: number, text: string, read?: unknown): string {
  const typed = [splitFrontMatter(text).matter, read]
    .map((matter) => (isRecord(matter) && isRecord(matter.figura) ? matter.figura.chapter : undefined))
    .find((each) => typeof each === 'string' && Number(each) === chapter)
  return String(typed ?? chapter)
}
