import type {Provider} from './provider.js'
import {linkPattern, pathEnd, query, settingsOf, settingsPattern} from './url.js'

const owner = String.raw`(?:team/)?[\w-]+`
const view = '(?:pen|full|details|pres|embed(?:/preview)?)'

/** A private pen's link has a token after its id. */
const pen = String.raw`(?!preview\b)[\w-]+(?:/[\dA-Fa-f]{32})?`
const settings = ['default-tab', 'theme-id', 'editable']

export const codepen: Provider = {
  name: 'codepen',
  brand: 'CodePen',
  detect: linkPattern(String.raw`(?:www\.)?codepen\.io/(?:editor/)?(${owner})/${view}/(${pen})${pathEnd}`),
  groups: ['owner', 'pen'],
  allow: 'clipboard-write',
  address: String.raw`codepen\.io/(?:editor/)?${owner}/embed/(?:preview/)?${pen}${settingsPattern(settings)}`,
  player(url, [owner, pen]) {
    const [path = ''] = url.toLowerCase().split(/[?#]/, 1)
    const editor = path.includes(`.io/editor/${owner?.toLowerCase()}/`) ? 'editor/' : ''
    const preview = path.includes('/embed/preview/') ? 'preview/' : ''
    const account = owner?.replace(/^team\//i, 'team/')
    const chosen = query({'default-tab': 'result', ...settingsOf(url, settings)})
    return {id: pen, src: `https://codepen.io/${editor}${account}/embed/${preview}${pen}${chosen}`}
  }
}
