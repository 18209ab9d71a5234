import type {Create, Markup} from './create.js'

export type EmbedProps = {
  /** The name of a built-in transform, such as `youtube`. */
  provider: string
  /** The link as it was written. */
  url: string
  title: string
  /** The player's address. */
  src: string
  /** The player's permissions policy. */
  allow: string
  /** Set where the player is not a landscape box. */
  shape?: 'portrait' | 'compact'
  /** Set where the player must wait for a click: the words that ask for it. */
  consent?: string
}

/** The player, or the link that stands in for it until it is clicked. */
export function playerMarkup<Node>(create: Create<Node>, {url, title, src, allow, consent}: EmbedProps): Node {
  if (consent === undefined) {
    // YouTube refuses to play for a page that sends no referrer.
    const referrerPolicy = 'strict-origin-when-cross-origin'
    return create('iframe', {src, title, loading: 'lazy', allow, allowFullScreen: true, referrerPolicy}, [])
  }
  const link = {className: 'embed-consent', href: url, 'data-src': src, 'data-title': title, 'data-allow': allow}
  return create('a', link, [
    create('span', {className: 'embed-title'}, [title]),
    ' ',
    create('span', {className: 'embed-note'}, [consent])
  ])
}

export const embedMarkup: Markup<EmbedProps> = (create, props) => {
  const {provider, url, shape} = props
  const box = {className: `embed embed-${provider}`, 'data-provider': provider, 'data-url': url, 'data-shape': shape}
  return create('div', box, [playerMarkup(create, props)])
}
