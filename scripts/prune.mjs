// tsc writes a module and its types for every source file, and an install needs only some of them.
import fs from 'node:fs'
import path from 'node:path'
import {modules} from './entries.mjs'

const filesIn = (folder) => fs.readdirSync(folder, {recursive: true}).map((name) => path.join(folder, name))

/** The declarations that an entry's types lead to. */
function reachableTypes() {
  const roots = [
    ...modules.map(({source}) => `${source}.d.ts`),
    'styles/index.d.ts',
    'adapters/docusaurus/loader.d.ts',
    'adapters/docusaurus/theme.d.ts'
  ]
  const reached = new Set(roots.map((name) => path.join('dist', name)))
  for (const file of reached) {
    for (const [, specifier] of fs.readFileSync(file, 'utf8').matchAll(/["'](\.\.?\/[^"']+)\.js["']/g)) {
      reached.add(path.join(file, '..', `${specifier}.d.ts`))
    }
  }
  return reached
}

export function prune() {
  const types = reachableTypes()
  const unusedTypes = filesIn('dist').filter((file) => file.endsWith('.d.ts') && !types.has(file))
  // The bin is one of the CommonJS bundles.
  const commandLine = filesIn('dist/adapters/cli').filter(
    (file) => file.endsWith('.js') && fs.existsSync(sourceOf(file))
  )
  for (const file of [...unusedTypes, ...commandLine]) fs.rmSync(file)
}

const sourceOf = (file) => path.join('src', path.relative('dist', file)).replace(/js$/, 'ts')
