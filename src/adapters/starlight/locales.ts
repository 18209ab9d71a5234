// Which docs each locale shows.
// https://github.com/withastro/starlight/blob/main/packages/starlight/src/utils/routing/index.ts
import type {I18n} from '../astro/types.js'
import type {Doc} from './docs.js'
import type {StarlightConfig} from './types.js'

export interface Locale {
  /** Its folder, and the first step of its routes. The root locale's is empty. */
  folder: string
  lang?: string
  isDefault: boolean
}

/** A doc at one of its URLs. An untranslated doc has one in each locale. */
export interface Route extends Doc {
  isFallback?: boolean
}

export const inLocale = ({folder}: Locale, name: string): string => [folder, name].filter(Boolean).join('/')

const isIn = (folder: string, name: string): boolean => name === folder || name.startsWith(`${folder}/`)
const outOf = ({folder}: Locale, name: string): string =>
  folder && isIn(folder, name) ? name.slice(folder.length + 1) : name

/** Astro's `i18n`, which Starlight takes in place of `locales`. */
function fromAstro({locales, defaultLocale, routing}: I18n): Locale[] {
  const isPrefixed = typeof routing === 'object' && routing.prefixDefaultLocale
  return locales.map((each) => {
    const {path, codes} = typeof each === 'string' ? {path: each, codes: [each]} : each
    const isDefault = codes[0] === defaultLocale || path === defaultLocale
    return {folder: isDefault && !isPrefixed ? '' : path, lang: codes[0], isDefault}
  })
}

export function localesOf({locales, defaultLocale = 'root'}: StarlightConfig, i18n: I18n | undefined): Locale[] {
  if (!locales && i18n) return fromAstro(i18n)
  const entries = Object.entries(locales ?? {root: {}}).filter(([, locale]) => locale)
  return entries.map(([key, {lang = key === 'root' ? undefined : key} = {}]) => ({
    folder: key === 'root' ? '' : key,
    lang,
    isDefault: key === defaultLocale || entries.length === 1
  }))
}

/** The locale of an id, or of a path in the collection. */
export function localeOf(name: string, locales: Locale[]): Locale {
  const found = locales.find(({folder}) => folder && isIn(folder, name)) ?? locales.find(({folder}) => !folder)
  return found ?? locales.find(({isDefault}) => isDefault) ?? (locales[0] as Locale)
}

export function routesOf(locale: Locale, locales: Locale[], docs: Doc[]): Route[] {
  const docsOf = (wanted?: Locale): Doc[] => docs.filter(({id}) => localeOf(id, locales) === wanted)
  const own = docsOf(locale)
  const original = locales.find(({isDefault}) => isDefault)
  if (!original || locale === original) return own
  const translated = new Set(own.flatMap(({id, draft}) => (draft ? [] : id)))
  const fallbacks = docsOf(original).map((doc) => ({
    ...doc,
    id: inLocale(locale, outOf(original, doc.id)),
    name: inLocale(locale, outOf(original, doc.name)),
    isFallback: true
  }))
  return [...own, ...fallbacks.filter(({id, draft}) => !draft && !translated.has(id))]
}
