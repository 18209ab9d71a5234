import type {Provider} from './provider.js'
import {linkPattern, pathEnd, query, repository, settingsOf, settingsPattern} from './url.js'

const sandbox = String.raw`${repository}|[\w-]+`
/** https://codesandbox.io/docs/learn/legacy-sandboxes/embedding#embed-options */
const settings = [
  'embed',
  'file',
  'module',
  'view',
  'theme',
  'initialpath',
  'previewwindow',
  'editorsize',
  'fontsize',
  'highlights',
  'hidenavigation',
  'hidedevtools',
  'expanddevtools',
  'runonclick',
  'moduleview',
  'codemirror',
  'eslint',
  'forcerefresh'
]

export const codesandbox: Provider = {
  name: 'codesandbox',
  brand: 'CodeSandbox',
  detect: linkPattern(String.raw`(?:www\.)?codesandbox\.io/(?:s|embed|p/sandbox|p/devbox)/(${sandbox})${pathEnd}`),
  groups: ['id'],
  allow: 'clipboard-write',
  address: String.raw`codesandbox\.io/(?:embed|p/sandbox|p/devbox)/(?:${sandbox})${settingsPattern(settings)}`,
  player(url, [id]) {
    // The newer editor, below `/p/`, is embedded at its own address.
    const editor = /^[^?#]*?\.io\/(p\/\w+)\//i.exec(url)?.[1]?.toLowerCase()
    const chosen = query({...settingsOf(url, settings), embed: editor && 1})
    return {id, src: `https://codesandbox.io/${editor ?? 'embed'}/${id?.replace(/^github\//i, 'github/')}${chosen}`}
  }
}
