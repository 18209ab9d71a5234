import path from 'node:path'
import {notice} from '../../preset/quirks/shared/notice.js'
import {localeOf} from '../next/site.js'
import type {I18n} from './core.js'

function isLanguage(name: string): boolean {
  const locale = /^[a-z]{2}(?:-\w+)*$/.test(name) && localeOf(name)
  return Boolean(locale && Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0)
}

/** The languages in names such as `tides.de.mdx`, where another page has that name with none or another. */
function bySuffix(pages: string[]): string[] {
  const parts = pages.map((page) => {
    const {dir, name} = path.posix.parse(page)
    const [, stem = name, language] = /^(.+)\.([^.]+)$/.exec(name) ?? []
    return language && isLanguage(language) ? {key: `${dir}/${stem}`, language} : {key: `${dir}/${name}`}
  })
  const hasTranslation = new Set(parts.map(({key}) => key)).size < parts.length
  return hasTranslation ? parts.flatMap(({language}) => language ?? []) : []
}

/** The folders at the top, if every page is in one that is named for a language. */
function byFolder(pages: string[]): string[] {
  const folders = [...new Set(pages.map((page) => page.split('/')[0] ?? ''))]
  return folders.length > 1 && folders.every(isLanguage) ? folders : []
}

/** A site's languages are set in its app's code. Where the option does not repeat them, the names of files tell. */
export function guessLanguages(pages: string[], locale = 'en'): I18n | undefined {
  const folders = byFolder(pages)
  const found = folders.length > 0 ? folders : bySuffix(pages)
  if (found.length === 0) return undefined
  const defaultLanguage = folders.length === 0 || folders.includes(locale) ? locale : (folders[0] as string)
  const languages = [...new Set([defaultLanguage, ...found])]
  notice(
    `By their names, the pages are in ${languages.join(', ')}, and links to them start with the language. ` +
      "Pass the adapter the site's `i18n` object, or `i18n: false` if these are no translations."
  )
  return {languages, defaultLanguage, parser: folders.length > 0 ? 'dir' : 'dot'}
}
