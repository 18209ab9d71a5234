// The optional peers. They are loaded when a page first cites, and in a way that no bundler follows.
import {createRequire} from 'node:module'
import path from 'node:path'
import {dist} from '../dist.js'
import type {Citeproc} from './citeproc.js'

const names = ['@citation-js/core', '@citation-js/plugin-bibtex', '@citation-js/plugin-csl'] as const

type Table = Record<string, string | null | undefined>

interface Register {
  has(name: string): boolean
  get(name: string): string
  list(): string[]
}

interface Configs {
  '@bibtex': {constants: Record<'commands' | 'mathCommands' | 'diacritics' | 'defaultStrings', Table>}
  '@csl': {templates: Register; locales: Register}
}

interface Plugins {
  config: {get<Name extends keyof Configs>(name: Name): Configs[Name]}
  input: {data(input: unknown, type: string): Record<string, unknown>[]}
}

interface Peers {
  plugins: Plugins
  citeproc: Citeproc
}

function hasPeers(require: NodeJS.Require): boolean {
  try {
    return names.every((name) => require.resolve(name))
  } catch {
    return false
  }
}

/** Throws unless the peers are installed: beside this package, or in the project if a bundler has moved us. */
export function findPeers(): NodeJS.Require {
  const found = [dist, process.cwd()].map((folder) => createRequire(path.join(folder, 'index.js'))).find(hasPeers)
  if (found) return found
  const command = `npm install ${names.map((name) => `${name}@0.7`).join(' ')}`
  throw new Error(`remark-figura: Citations need packages that are not installed. Run: ${command}`)
}

let loaded: Peers | undefined

export function peers(): Peers {
  if (loaded) return loaded
  const require = findPeers()
  const [core] = names.map((name) => require(name))
  // citeproc is a dependency of plugin-csl, which a strict package manager shows to no one else.
  loaded = {plugins: core.plugins, citeproc: createRequire(require.resolve(names[2]))('citeproc')}
  return loaded
}
