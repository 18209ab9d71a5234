// For browsers and bundlers, which cannot load a module in the middle of a page. Node gets `node/chemistry.ts`.
import 'katex/contrib/mhchem'
import type {Expander} from './expander.js'

/** One of mhchem's macros, which the import has added to KaTeX's own. */
export const chemistryMacro = (name: string, expander: Expander): unknown => expander.macros.builtins[name]
