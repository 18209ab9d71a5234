import {type Provider, videoPolicy} from './provider.js'
import {linkPattern, parametersOf, query, secondsOf} from './url.js'

const site = String.raw`(?:(?:www\.|m\.|music\.)?youtube|(?:www\.)?youtube-nocookie)\.com`
const inQuery = String.raw`/?\?(?:[^#]*?&)?`
const beforeVideo = String.raw`(?:www\.)?youtu\.be/|${site}/(?:(?:shorts|live|embed|v)/|watch${inQuery}v=)`

/** Two of the player's own paths are as long as an id. */
const video = String.raw`(?!videoseries|live_stream)([\w-]{11})/?(?=[?&#]|$)`

/** The two-letter lists, such as Watch Later, are each viewer's own and cannot be embedded. */
const list = String.raw`[\w-]{3,}`
/** YouTube has dropped `listType=search`. */
const playlist = `(?![^#]*[?&]listType=search)${site}/(?:playlist|watch|embed(?:/videoseries)?)${inQuery}list=${list}(?=[&#]|$)`
const ids = String.raw`[\w-]{11}(?:(?:,|%2C)[\w-]{11})*`
const videos = `${site}/embed(?:/videoseries)?${inQuery}playlist=${ids}(?=[&#]|$)`

/**
 * What decides which videos play, and their subtitles, with the values that each takes.
 * https://developers.google.com/youtube/player_parameters
 */
const settings = {
  list,
  listType: 'playlist|user_uploads',
  index: String.raw`\d+`,
  playlist: ids,
  loop: '1',
  cc_load_policy: '1',
  cc_lang_pref: '[a-zA-Z-]{2,12}'
}

const setting = Object.entries({...settings, start: String.raw`\d+`, end: String.raw`\d+`})
  .map(([name, value]) => `${name}=(?:${value})`)
  .join('|')

function settingIn(parameters: URLSearchParams, name: keyof typeof settings): string | undefined {
  const valid = new RegExp(`^(?:${settings[name]})$`)
  return parameters.getAll(name.toLowerCase()).find((value) => valid.test(value))
}

export const youtube: Provider = {
  name: 'youtube',
  brand: 'YouTube',
  detect: linkPattern(`(?:${beforeVideo})${video}|${playlist}|${videos}`),
  groups: ['id'],
  allow: `accelerometer; gyroscope; ${videoPolicy}`,
  address: String.raw`www\.youtube-nocookie\.com/embed(?:/[\w-]{11}|(?=\?))(?:[?&](?:${setting})){0,9}`,
  player(url, [id]) {
    const parameters = parametersOf(url)
    const read = (name: keyof typeof settings): string | undefined => settingIn(parameters, name)
    const [list, playlist] = [read('list'), read('playlist')]
    const listType = list && read('listType')
    const chosen = query({
      list,
      listType,
      index: (list ?? playlist) && read('index'),
      playlist,
      start: secondsOf(parameters.get('t') ?? parameters.get('start') ?? parameters.get('time_continue')),
      end: secondsOf(parameters.get('end')),
      loop: read('loop'),
      cc_load_policy: read('cc_load_policy'),
      cc_lang_pref: read('cc_lang_pref')
    })
    // `videoseries` is the path for a playlist's id. The other lists have none.
    const path = id ?? (list && listType !== 'user_uploads' ? 'videoseries' : undefined)
    return {
      id: id ?? list ?? playlist?.slice(0, 11),
      src: `https://www.youtube-nocookie.com/embed${path ? `/${path}` : ''}${chosen}`,
      shape: /^[^?#]*\/shorts\//i.test(url) ? 'portrait' : undefined
    }
  }
}
