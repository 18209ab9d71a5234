import type {Quirks} from './quirks.js'

/**
 * MDX's plugin for Rollup and Vite drops messages. It puts this option first, and those for esbuild and Node, which
 * show messages, put it last: https://github.com/mdx-js/mdx/blob/main/packages/rollup/lib/index.js
 */
export const rollupQuirks: Quirks = {
  detect: ({settings}) => settings.some((options) => Object.keys(options)[0] === 'SourceMapGenerator'),
  host: () => ({dropsMessages: true})
}
