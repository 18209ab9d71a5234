import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {VFile} from 'vfile'
import {optionRules} from '../../core/options/check.js'
import type {Config} from './types.js'

/** A page's language under Astro's `i18n`: that of the locale's folder that it is in, or the default. */
export function localeOf(file: VFile, {i18n, root}: Config): string | undefined {
  if (!i18n) return undefined
  const codes = new Map(
    i18n.locales.map((each) => (typeof each === 'string' ? [each, each] : [each.path, each.codes[0]]))
  )
  const folders = file.dirname ? path.relative(fileURLToPath(root), file.dirname).split(path.sep) : []
  const code = codes.get(folders.find((folder) => codes.has(folder)) ?? i18n.defaultLocale) ?? i18n.defaultLocale
  return optionRules.locale.accepts(code) ? code : undefined
}
