// Prints what the math engine loads, and what a reused processor keeps. Run with `--expose-gc`.
import {createRequire} from 'node:module'
import imported from 'remark-figura'
import remarkParse from 'remark-parse'
import {unified} from 'unified'

const require = createRequire(import.meta.url)
const figura = process.argv[2] === 'require' ? require('remark-figura') : imported
const processor = unified().use(remarkParse).use(figura)
const run = (source) => JSON.stringify(processor.runSync(processor.parse(source), source))
const hasChemistry = () => Object.keys(require.cache).some((file) => file.includes('mhchem'))

function heap() {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

run('$x$')
const [loadedEarly, before] = [hasChemistry(), heap()]
for (let index = 0; index < 40; index++) {
  run(
    `$\\def\\a{a long name ${index}}$ $x_{${index}} + a long name$ $\\bad{formula ${index}}$\n\n~~~\n${'x'.repeat(250_000)}`
  )
}
const keptMegabytes = (heap() - before) / 1e6
const typeset = !run('$\\ce{H2O} \\pu{3 kJ}$').includes('katex-error')
console.log(JSON.stringify({loadedEarly, loaded: hasChemistry(), typeset, keptMegabytes}))
