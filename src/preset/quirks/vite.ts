import type {Quirks} from './quirks.js'

/**
 * MDX's plugin for Vite drops messages, and those for esbuild and Node show them. Only the order of the options that
 * it adds tells them apart: https://github.com/mdx-js/mdx/blob/main/packages/rollup/lib/index.js
 */
export const viteQuirks: Quirks = {
  detect: ({settings}) =>
    settings.some((options) => Object.keys(options).join().startsWith('format,SourceMapGenerator,development')),
  host: () => ({dropsMessages: true})
}
