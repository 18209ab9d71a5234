import {findLocale} from '../locales/index.js'
import type {Locale} from '../locales/locale.js'
import {defined} from './defined.js'
import {allKinds} from './kinds.js'
import {Prefixes} from './prefixes.js'
import {resolveOptions} from './resolve.js'
import type {Options, ResolvedOptions} from './types.js'

/** Options, with what is worked out from them once for all pages. */
export class Settings {
  readonly options: ResolvedOptions
  readonly locale: Locale
  readonly prefixes: Prefixes

  constructor(readonly given: Options) {
    const resolved = resolveOptions(given)
    this.locale = findLocale(resolved.locale)
    this.options = {...resolved, kinds: allKinds(resolved, this.locale)}
    this.prefixes = Prefixes.of(this.options.kinds)
  }

  /** With some options replaced. The defaults that depend on them, such as a locale's words, follow. */
  with(overrides: Options | undefined): Settings {
    return overrides && Object.keys(overrides).length > 0 ? new Settings({...this.given, ...defined(overrides)}) : this
  }
}
