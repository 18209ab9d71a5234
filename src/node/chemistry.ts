// mhchem, loaded by the first formula that needs it. It stands in for `engines/math/chemistry.ts` in Node.
import {createRequire} from 'node:module'
import type {Expander} from '../engines/math/expander.js'

let macros: Record<string, unknown> | undefined

/** mhchem adds its macros to the KaTeX that `require` gives, which an ES module does not share. They work in any. */
function load(): Record<string, unknown> {
  const require = createRequire(import.meta.url)
  require('katex/contrib/mhchem')
  let builtIn: Record<string, unknown> = {}
  const look = (expander: Expander): string => {
    builtIn = expander.macros.builtins
    return ''
  }
  require('katex').__parse('\\look', {macros: {'\\look': look}})
  return builtIn
}

export function chemistryMacro(name: string, _: Expander): unknown {
  macros ??= load()
  return macros[name]
}
