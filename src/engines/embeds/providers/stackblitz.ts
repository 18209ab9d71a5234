import type {Provider} from './provider.js'
import {linkPattern, pathEnd, query, repository, settingsOf, settingsPattern} from './url.js'

/** https://developer.stackblitz.com/guides/integration/embedding#embed-url-options, and what its SDK adds. */
const settings = [
  'embed',
  'file',
  'view',
  'theme',
  'ctl',
  'clicktoload',
  'initialpath',
  'startScript',
  'terminalHeight',
  'devtoolsheight',
  'hidedevtools',
  'hideExplorer',
  'hideNavigation',
  'showSidebar',
  'sidebarView',
  'zenMode'
]

export const stackblitz: Provider = {
  name: 'stackblitz',
  brand: 'StackBlitz',
  detect: linkPattern(
    String.raw`(?:www\.)?stackblitz\.com/(?:edit/(?!github/)|(?=${repository}))(${repository}|[\w-]+)${pathEnd}`
  ),
  groups: ['id'],
  // Node.js projects run on shared memory, which an isolated page must hand on to the frame.
  allow: 'clipboard-write; cross-origin-isolated',
  address: String.raw`stackblitz\.com/(?:edit/[\w-]+|${repository})${settingsPattern(settings)}`,
  player(url, [id]) {
    const path = id?.includes('/') ? id.replace(/^github/i, 'github') : `edit/${id}`
    return {id, src: `https://stackblitz.com/${path}${query({...settingsOf(url, settings, ['file']), embed: 1})}`}
  }
}
