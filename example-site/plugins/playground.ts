import type {Plugin} from '@docusaurus/types'

/** What the playground needs of the site. */
export function playground(): Plugin {
  return {
    name: 'playground',
    getClientModules: () => [require.resolve('../src/playground/state/mend-address.ts')],
    // A worker has no `document`, with which micromark's build for browsers decodes entities:
    // https://github.com/wooorm/decode-named-character-reference/blob/main/package.json
    configureWebpack: (_, isServer) => (isServer ? {} : {resolve: {conditionNames: ['worker', '...']}})
  }
}
