// tsc writes a module and its types for every source file, and an install needs only some of them.
import fs from 'node:fs'
import path from 'node:path'

const filesIn = (folder) => fs.readdirSync(folder, {recursive: true}).map((name) => path.join(folder, name))

/** The declarations that an entry's types lead to. */
function reachableTypes() {
  // Each entry's CommonJS types import its ES ones.
  const entries = filesIn('dist/cjs').filter((file) => file.endsWith('.d.cts'))
  const others = ['styles/index.d.ts', 'adapters/docusaurus/theme.d.ts'].map((name) => path.join('dist', name))
  const reached = new Set([...entries, ...others])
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
