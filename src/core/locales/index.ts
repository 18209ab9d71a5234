import {matchLanguage} from './language.js'
import type {Locale} from './locale.js'
import {ar} from './words/ar.js'
import {bg} from './words/bg.js'
import {ca} from './words/ca.js'
import {cs} from './words/cs.js'
import {da} from './words/da.js'
import {de} from './words/de.js'
import {el} from './words/el.js'
import {en} from './words/en.js'
import {es} from './words/es.js'
import {et} from './words/et.js'
import {eu} from './words/eu.js'
import {fa} from './words/fa.js'
import {fi} from './words/fi.js'
import {fr} from './words/fr.js'
import {he} from './words/he.js'
import {hi} from './words/hi.js'
import {hr} from './words/hr.js'
import {hu} from './words/hu.js'
import {id} from './words/id.js'
import {it} from './words/it.js'
import {ja} from './words/ja.js'
import {ko} from './words/ko.js'
import {lt} from './words/lt.js'
import {lv} from './words/lv.js'
import {nb} from './words/nb.js'
import {nl} from './words/nl.js'
import {pl} from './words/pl.js'
import {pt} from './words/pt.js'
import {ro} from './words/ro.js'
import {ru} from './words/ru.js'
import {sk} from './words/sk.js'
import {sl} from './words/sl.js'
import {sr} from './words/sr.js'
import {sv} from './words/sv.js'
import {th} from './words/th.js'
import {tr} from './words/tr.js'
import {uk} from './words/uk.js'
import {vi} from './words/vi.js'
import {zh} from './words/zh.js'
import {zhHant} from './words/zh-hant.js'

const locales = {
  ar,
  bg,
  ca,
  cs,
  da,
  de,
  el,
  en,
  es,
  et,
  eu,
  fa,
  fi,
  fr,
  he,
  hi,
  hr,
  hu,
  id,
  it,
  ja,
  ko,
  lt,
  lv,
  nb,
  nl,
  pl,
  pt,
  ro,
  ru,
  sk,
  sl,
  sr,
  sv,
  th,
  tr,
  uk,
  vi,
  zh,
  'zh-Hant': zhHant
}

/** The supported language that serves a BCP 47 tag. */
export function findLanguage(tag: string): string {
  return matchLanguage(tag, locales)
}

export function findLocale(tag: string): Locale {
  return locales[matchLanguage(tag, locales)]
}
