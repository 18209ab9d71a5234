import {type Provider, videoPolicy} from './provider.js'
import {linkPattern, parametersOf, pathEnd, query, secondsOf} from './url.js'

const collection = String.raw`(?:channels|ondemand)/[\w-]+/|groups/[\w-]+/videos/|(?:album|showcase)/\d+/video/`
const beforeVideo = String.raw`(?:www\.)?vimeo\.com/(?:${collection})?|player\.vimeo\.com/video/`

/** An unlisted video plays only with its hash. */
const hash = String.raw`[\da-f]{6,32}`
const wholeHash = new RegExp(`^${hash}$`, 'i')

export const vimeo: Provider = {
  name: 'vimeo',
  brand: 'Vimeo',
  detect: linkPattern(String.raw`(?:${beforeVideo})(\d+)(?:/(${hash}))?${pathEnd}`),
  groups: ['id', 'hash'],
  allow: videoPolicy,
  address: String.raw`player\.vimeo\.com/video/\d+\?(?:h=${hash}&)?dnt=1(?:#t=\d+s)?`,
  player(url, [id, inPath]) {
    const parameters = parametersOf(url)
    const h = (inPath ?? parameters.getAll('h').find((each) => wholeHash.test(each)))?.toLowerCase()
    const start = secondsOf(parameters.get('t'))
    return {id, src: `https://player.vimeo.com/video/${id}${query({h, dnt: 1})}${start ? `#t=${start}s` : ''}`}
  }
}
