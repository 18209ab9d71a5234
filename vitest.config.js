import {fileURLToPath} from 'node:url'
import {defineConfig} from 'vitest/config'
import {modules} from './scripts/entries.mjs'

const source = fileURLToPath(new URL('src', import.meta.url))

// Unit tests use the package's public names, mapped to the source. Host tests install the packed package.
const alias = modules.map((each) => ({
  find: new RegExp(`^${each.specifier}$`),
  replacement: `${source}/${each.source}.ts`
}))
alias.push({find: '#chemistry', replacement: `${source}/node/chemistry.ts`})

const inBrowser = ['test/client/**/*.test.js', 'test/styles/**/*.test.js']

/** The builds that fit into `npm test`. The other hosts and the example site are behind `npm run test:hosts`. */
const everyRun = [
  'test/adapters/cli/*.test.js',
  'test/hosts/docusaurus-{courses,plain,theme}.test.js',
  'test/hosts/{manual,package,pipelines}.test.js'
]

const fromSource = (name, files) => ({
  resolve: {alias},
  // Without isolation, the source is loaded once for each core and not once for each file.
  test: {name, ...files, isolate: false, maxWorkers: '100%', testTimeout: 60_000, chaiConfig: {truncateThreshold: 0}}
})

// After the unit tests, and by default with a core to spare, since each of these runs a build.
const fromPackage = (name, files) => ({
  test: {name, sequence: {groupOrder: 1}, testTimeout: 300_000, hookTimeout: 800_000, ...files}
})

export default defineConfig({
  test: {
    coverage: {include: ['src/**/*.ts'], reportsDirectory: '.cache/coverage'},
    projects: [
      fromSource('unit', {include: ['test/**/*.test.js'], exclude: ['test/hosts/**', ...everyRun, ...inBrowser]}),
      fromSource('browser', {include: inBrowser}),
      fromPackage('package', {include: everyRun, globalSetup: 'test/support/pack.js'}),
      fromPackage('hosts', {
        include: ['test/hosts/*.test.js'],
        exclude: everyRun,
        globalSetup: 'test/support/pack.js',
        // One at a time, since several share an install.
        maxWorkers: 1,
        sequence: {groupOrder: 2}
      })
    ]
  }
})
