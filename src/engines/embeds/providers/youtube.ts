import {type Provider, videoPolicy} from './provider.js'
import {linkPattern, parametersOf, query, secondsOf} from './url.js'

const site = String.raw`(?:(?:www\.|m\.|music\.)?youtube|(?:www\.)?youtube-nocookie)\.com`
const inQuery = String.raw`/?\?(?:[^#]*?&)?`
const beforeVideo = String.raw`(?:www\.)?youtu\.be/|${site}/(?:(?:shorts|live|embed|v)/|watch${inQuery}v=)`

/** Two of the player's own paths are as long as an id. */
const video = String.raw`(?!videoseries|live_stream)([\w-]{11})/?(?=[?&#]|$)`

/** The two-letter lists, such as Watch Later, are each viewer's own and cannot be embedded. */
const list = String.raw`[\w-]{3,}`
const wholeList = new RegExp(`^${list}$`)
const playlist = `${site}/(?:playlist|watch|embed(?:/videoseries)?)${inQuery}list=${list}(?=[&#]|$)`

export const youtube: Provider = {
  name: 'youtube',
  brand: 'YouTube',
  detect: linkPattern(`(?:${beforeVideo})${video}|${playlist}`),
  groups: ['id'],
  allow: `accelerometer; gyroscope; ${videoPolicy}`,
  address: String.raw`www\.youtube-nocookie\.com/embed/[\w-]{11}(?:[?&](?:list=${list}|(?:start|end)=\d+)){0,3}`,
  player(url, [id]) {
    const parameters = parametersOf(url)
    const list = parameters.getAll('list').find((each) => wholeList.test(each))
    const start = secondsOf(parameters.get('t') ?? parameters.get('start') ?? parameters.get('time_continue'))
    const settings = query({list, start, end: secondsOf(parameters.get('end'))})
    return {
      id: id ?? list,
      src: `https://www.youtube-nocookie.com/embed/${id ?? 'videoseries'}${settings}`,
      shape: /^[^?#]*\/shorts\//i.test(url) ? 'portrait' : undefined
    }
  }
}
