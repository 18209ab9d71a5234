import {arrayOf, either, matching, type Rule, shape, string} from '../../core/options/rules.js'

export interface CitationOptions {
  /** One file or several: BibTeX, BibLaTeX, CSL JSON or CSL YAML. */
  bibliography?: string | string[]
  /** `'apa'` (the default), `'vancouver'`, `'harvard1'`, or the path of a `.csl` file. */
  csl?: string
  /** The path of a CSL locale file, for a language that the engine's package lacks. Default: the page's `locale`. */
  cslLocale?: string
  /** The folder that these paths start from, and that a page's own files must lie in. Default: the working folder. */
  root?: string
}

const file = matching(/^(?![a-z][a-z\d+.-]+:\/\/)./i, 'the path of a file (nothing is fetched)')

export const citationsRule: Rule = shape({
  bibliography: either(file, arrayOf(file)),
  csl: file,
  cslLocale: file,
  root: string
})
