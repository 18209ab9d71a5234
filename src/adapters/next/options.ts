import {checkOptions} from '../../core/options/check.js'
import {resolveOptions} from '../../core/options/resolve.js'
import type {Rule} from '../../core/options/rules.js'
import type {Options} from '../../core/options/types.js'
import {type CitationOptions, citationsRule} from '../../node/citations/options.js'

export interface AdapterOptions extends Omit<Options, 'site'> {
  /** The options of `remark-figura/citations`. */
  citations?: CitationOptions
}

const rules: Record<string, Rule> = {
  citations: citationsRule,
  site: {takes: 'nothing here, since the adapter indexes the site itself', accepts: () => false}
}

/** Throws for a wrong option. `own` has the rules for those that only this host takes. */
export function checkAdapterOptions(given: unknown, own: Record<string, Rule> = {}): void {
  const extra = {...rules, ...own}
  checkOptions(given, extra)
  resolveOptions(Object.fromEntries(Object.entries(given as object).filter(([name]) => !(name in extra))))
}
