import {FAILSAFE_SCHEMA, load} from 'js-yaml'

/** What the playground takes from front matter. The preset reads `figura:` for itself. */
export interface FrontMatter {
  title?: string
  lang?: string
  dir?: string
}

const fenced = /^\uFEFF?---[ \t]*\r?\n((?:.*\r?\n)*?)---[ \t]*(?=\r?\n|$)/
const rightToLeft = /^(ar|ckb|dv|fa|he|iw|ps|sd|ug|ur|yi)([-_]|$)/i

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const asText = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined)

/** Nothing if the text has none, or opens with prose between two rules. */
export function readFrontMatter(markdown: string): FrontMatter | undefined {
  const yaml = fenced.exec(markdown)?.[1]
  if (yaml === undefined) return undefined
  try {
    const matter = load(yaml, {schema: FAILSAFE_SCHEMA}) ?? {}
    if (!isRecord(matter)) return undefined
    const locale = isRecord(matter.figura) ? asText(matter.figura.locale) : undefined
    return {title: asText(matter.title), lang: locale ?? asText(matter.lang), dir: asText(matter.dir)}
  } catch {
    // The preset reports a fault in its own key.
    return /^figura\s*:/m.test(yaml) ? {} : undefined
  }
}

export function writingOf(matter: FrontMatter | undefined, locale: string): {lang: string; dir: string} {
  const lang = (matter?.lang ?? locale).replaceAll('_', '-')
  const dir = matter?.dir === 'ltr' || matter?.dir === 'rtl' ? matter.dir : rightToLeft.test(lang) ? 'rtl' : 'ltr'
  return {lang, dir}
}
