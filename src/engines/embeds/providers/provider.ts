import type {Link} from 'mdast'
import {element} from '../../../core/markup/element.js'
import {type EmbedProps, embedMarkup} from '../../../core/markup/embed.js'
import type {LinkTransform} from '../../../core/options/types.js'
import type {Content} from '../../../core/tree/nodes.js'

declare module 'mdast' {
  interface Data {
    /** On the box that a built-in transform returns: what it shows. */
    figuraPlayer?: {props: EmbedProps; brand: string}
  }
}

interface Player extends Pick<EmbedProps, 'src' | 'shape'> {
  /** What tells it from the provider's other players, for the title of a bare URL. */
  id: string | undefined
}

export interface Provider extends Required<Omit<LinkTransform, 'transform'>> {
  /** The name that readers know. */
  brand: string
  allow: string
  /** The source of a pattern for every address that `player` returns, after `https://`. */
  address: string
  player: (url: string, captured: (string | undefined)[]) => Player
}

export const videoPolicy = 'autoplay; clipboard-write; encrypted-media; picture-in-picture; web-share'

export const addressPattern = (providers: Provider[]): RegExp =>
  new RegExp(`^https://(?:${providers.map(({address}) => address).join('|')})$`)

const showsItsUrl = ({url, title}: Link): boolean => !title || url === title || url.endsWith(`//${title}`)

export function toTransform(provider: Provider): LinkTransform {
  const {name, detect, groups, brand, allow} = provider
  const address = addressPattern([provider])
  return {
    name,
    detect,
    groups,
    transform(link, ...captured) {
      const {url, position} = link
      const {id, src, shape} = provider.player(url, captured.length > 0 ? captured : (detect.exec(url)?.slice(1) ?? []))
      // A user's own `detect` may capture anything.
      if (!id || !address.test(src)) return undefined
      const title = showsItsUrl(link) ? `${brand}: ${id}` : String(link.title)
      const props = {provider: name, url, title, src, allow, shape}
      const box = embedMarkup<Content>(element, props, []) as ReturnType<typeof element>
      return {...box, data: {...box.data, figuraPlayer: {props, brand}}, position}
    }
  }
}
