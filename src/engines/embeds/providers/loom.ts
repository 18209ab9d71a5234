import {type Provider, videoPolicy} from './provider.js'
import {linkPattern, parametersOf, pathEnd, query, secondsOf} from './url.js'

export const loom: Provider = {
  name: 'loom',
  brand: 'Loom',
  // A shared link may have the video's title before its id.
  detect: linkPattern(String.raw`(?:www\.)?loom\.com/(?:share|embed)/(?:[\w%-]*-)?([\da-f]{32})${pathEnd}`),
  groups: ['id'],
  allow: videoPolicy,
  address: String.raw`www\.loom\.com/embed/[\da-f]{32}(?:\?t=\d+s)?`,
  player(url, [id]) {
    const start = secondsOf(parametersOf(url).get('t'))
    return {id, src: `https://www.loom.com/embed/${id?.toLowerCase()}${query({t: start && `${start}s`})}`}
  }
}
