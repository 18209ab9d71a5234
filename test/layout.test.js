// The folders are the pipeline: each imports only those below it.
import fs from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {root} from '../scripts/install.mjs'

const source = path.join(root, 'src')

/** From the top down. Items on one level do not import each other. */
const levels = {
  '': [['index.ts'], ['adapters'], ['node'], ['preset'], ['steps'], ['engines'], ['components'], ['client'], ['core']],
  steps: [['index.ts'], ['render'], ['number'], ['read'], ['syntax']]
}

const files = fs
  .readdirSync(source, {recursive: true})
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => name.replaceAll(path.sep, '/'))
const textOf = (file) => fs.readFileSync(path.join(source, file), 'utf8')

/** Each import, types included, as the folder where its two ends part and the item of that folder that holds each. */
const imports = files.flatMap((file) =>
  [...textOf(file).matchAll(/(?:from |import |import\()'(\.[^']*)'/g)].map(([, specifier]) => {
    const target = path.posix.join(file, '..', specifier).replace(/\.js$/, '.ts')
    const [from, to] = [file.split('/'), target.split('/')]
    const depth = from.findIndex((step, index) => step !== to[index])
    return {folder: from.slice(0, depth).join('/'), from: from[depth], to: to[depth], name: `${file} → ${target}`}
  })
)

/** What is left once each import of something that imports nothing, or from something unused, is taken away. */
function inCycles(edges) {
  const [importers, imported] = ['from', 'to'].map((end) => new Set(edges.map((edge) => edge[end])))
  const kept = edges.filter(({from, to}) => importers.has(to) && imported.has(from))
  return kept.length === edges.length ? kept : inCycles(kept)
}

test.each(Object.keys(levels))('src/%s holds only its levels, and each imports only lower ones', (folder) => {
  expect(fs.readdirSync(path.join(source, folder)).sort()).toEqual(levels[folder].flat().sort())
  const levelOf = (item) => levels[folder].findIndex((items) => items.includes(item))
  const upward = imports.filter((each) => each.folder === folder && levelOf(each.to) <= levelOf(each.from))
  expect(upward.map(({name}) => name)).toEqual([])
})

test('at no depth do files or folders import each other in a circle', () => {
  const folders = [...new Set(imports.map(({folder}) => folder))]
  const circular = folders.flatMap((folder) => inCycles(imports.filter((each) => each.folder === folder)))
  expect(circular.map(({name}) => name)).toEqual([])
})

test('only the adapters and node/ use Node', () => {
  expect(files.filter((file) => !/^(?:adapters|node)\//.test(file) && /'node:/.test(textOf(file)))).toEqual([])
})
