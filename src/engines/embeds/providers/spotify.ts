import {type Provider, videoPolicy} from './provider.js'
import {linkPattern, parametersOf, pathEnd, query, secondsOf} from './url.js'

const beforeType = String.raw`(?:intl-[a-z]{2,3}(?:-\w{2,4})?/)?(?:embed(?:-podcast)?/)?(?:user/[\w.%-]+/)?`
const types = 'track|album|playlist|artist|episode|show'
const id = String.raw`[\dA-Za-z]{22}`

export const spotify: Provider = {
  name: 'spotify',
  brand: 'Spotify',
  detect: linkPattern(String.raw`open\.spotify\.com/${beforeType}(${types})/(${id})${pathEnd}`),
  groups: ['type', 'id'],
  allow: videoPolicy,
  address: String.raw`open\.spotify\.com/embed/(?:${types})/${id}(?:\?t=\d+)?`,
  player(url, [written, id]) {
    const type = written?.toLowerCase()
    return {
      id,
      src: `https://open.spotify.com/embed/${type}/${id}${query({t: secondsOf(parametersOf(url).get('t'))})}`,
      shape: type === 'track' || type === 'episode' ? 'compact' : undefined
    }
  }
}
