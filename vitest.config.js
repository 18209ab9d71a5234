import {fileURLToPath} from 'node:url'
import {defineConfig} from 'vitest/config'
import {modules} from './scripts/entries.mjs'

const source = fileURLToPath(new URL('src', import.meta.url))

// Unit tests use the package's public names, mapped to the source. Host tests install the packed package.
const alias = modules.map((each) => ({
  find: new RegExp(`^${each.specifier}$`),
  replacement: `${source}/${each.source}.ts`
}))

export default defineConfig({
  test: {
    projects: [
      {
        resolve: {alias},
        test: {
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: ['test/hosts/**', 'test/adapters/cli/**'],
          maxWorkers: '100%',
          testTimeout: 60_000
        }
      },
      {
        test: {
          name: 'hosts',
          include: ['test/hosts/*.test.js', 'test/adapters/cli/*.test.js'],
          // After the unit tests, and by default with a core to spare, since each of these runs a build.
          sequence: {groupOrder: 1},
          globalSetup: 'test/support/pack.js',
          testTimeout: 300_000,
          hookTimeout: 800_000
        }
      }
    ]
  }
})
