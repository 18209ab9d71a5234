// A sidebar's order may be written in TypeScript or JSX, and import icons that only the bundler can load. Such a module
// is compiled with Next's own compiler and run with a stand-in for each package, since only its keys matter here.
import fs from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {compileFunction} from 'node:vm'
import {isRecord} from '../../core/is-record.js'
import {notice} from '../../preset/quirks/shared/notice.js'

interface Compiler {
  transformSync(source: string, options: object): {code: string}
}

/** Anything can be read from it or done with it, but for listing its keys: those would be part of the order. */
function standInFor(specifier: string): unknown {
  const standIn: unknown = new Proxy(Object, {
    get: (_, key) => (key === Symbol.toPrimitive ? () => '' : key === 'prototype' ? Object.prototype : standIn),
    apply: () => standIn,
    ownKeys() {
      throw new Error(`It takes entries from \`${specifier}\``)
    }
  })
  return standIn
}

function findModule(base: string): string | undefined {
  const names = [base, base.replace(/\.jsx?$/, ''), path.join(base, 'index')]
  return names
    .flatMap((name) => ['', '.js', '.jsx', '.ts', '.tsx'].map((extension) => name + extension))
    .find((file) => /\.(?:[cm]?[jt]sx?|json)$/.test(file) && fs.existsSync(file))
}

function run(file: string, compiler: Compiler, loaded: Map<string, {exports: unknown}>): unknown {
  const known = loaded.get(file)
  if (known) return known.exports
  const source = fs.readFileSync(file, 'utf8')
  if (file.endsWith('.json')) return JSON.parse(source)
  const {code} = compiler.transformSync(source, {
    jsc: {
      parser: {syntax: 'typescript', tsx: !file.endsWith('.ts')},
      target: 'es2022',
      transform: {react: {runtime: 'automatic'}}
    },
    module: {type: 'commonjs'}
  })
  const module = {exports: {}}
  loaded.set(file, module)
  const require = (specifier: string): unknown => {
    const own = specifier.startsWith('.') && findModule(path.resolve(file, '..', specifier))
    return own ? run(own, compiler, loaded) : standInFor(specifier)
  }
  compileFunction(code, ['module', 'exports', 'require'], {filename: file})(module, module.exports, require)
  return module.exports
}

export function sayOrderIsUnread(file: string, error: unknown, wayOut = ''): void {
  const [reason] = String(error instanceof Error ? error.message : error)
    .trim()
    .split('\n')
  notice(`${path.relative('.', file)} cannot be read, so its pages are numbered by name. ${reason}.${wayOut}`)
}

/** A module's default export, or no entries if it cannot be had. */
export async function readMetaModule(file: string): Promise<Record<string, unknown>> {
  try {
    const compiler: Compiler = await createRequire(file)('next/dist/build/swc').loadBindings()
    const {default: meta} = run(file, compiler, new Map()) as {default?: unknown}
    if (!isRecord(meta)) throw new Error('Its default export is no object of its own')
    return meta
  } catch (error) {
    sayOrderIsUnread(file, error, ' Write its entries in the file, or import them by a relative path.')
    return {}
  }
}
