import {type Provider, videoPolicy} from './provider.js'
import {linkPattern, parametersOf, pathEnd, query, secondsOf, settingPattern, settingsOf} from './url.js'

const collection = String.raw`(?:channels|ondemand)/[\w-]+/|groups/[\w-]+/videos/|(?:album|showcase)/\d+/video/`
const beforeVideo = String.raw`(?:www\.)?vimeo\.com/(?:${collection})?|player\.vimeo\.com/video/`

/** An unlisted video plays only with its hash. */
const hash = String.raw`[\da-f]{6,32}`
const wholeHash = new RegExp(`^${hash}$`, 'i')

/** They choose a part of the video, or its tracks: https://github.com/vimeo/player.js#embed-options */
const settings = ['start_time', 'end_time', 'chapter_id', 'texttrack', 'audiotrack']

export const vimeo: Provider = {
  name: 'vimeo',
  brand: 'Vimeo',
  detect: linkPattern(String.raw`(?:${beforeVideo})(\d+)(?:/(${hash}))?${pathEnd}`),
  groups: ['id', 'hash'],
  allow: videoPolicy,
  address: String.raw`player\.vimeo\.com/video/\d+\?(?:h=${hash}&)?dnt=1(?:&${settingPattern(settings)})*(?:#t=\d+s)?`,
  player(url, [id, inPath]) {
    const parameters = parametersOf(url)
    const h = (inPath ?? parameters.getAll('h').find((each) => wholeHash.test(each)))?.toLowerCase()
    const start = secondsOf(parameters.get('t'))
    const chosen = query({h, dnt: 1, ...settingsOf(url, settings)})
    return {id, src: `https://player.vimeo.com/video/${id}${chosen}${start ? `#t=${start}s` : ''}`}
  }
}
