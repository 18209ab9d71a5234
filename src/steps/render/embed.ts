import {element} from '../../core/markup/element.js'
import {type EmbedProps, playerMarkup} from '../../core/markup/embed.js'
import {jsx} from '../../core/markup/jsx.js'
import type {Page} from '../../core/page/page.js'
import type {Content, Embed} from '../../core/tree/nodes.js'

/** The props of a built-in provider's player, with the page's wish for consent. */
function propsOf(node: Content, {options, locale}: Page): EmbedProps | undefined {
  const player = node.data?.figuraPlayer
  const {consent = false} = options.embeds || {}
  if (!player || !consent) return player?.props
  return {...player.props, consent: locale.loadEmbed.replace('{provider}', player.brand)}
}

/** A user's transform may have wrapped a built-in player in more markup, and that one must wait for a click too. */
function askConsent(node: Content, page: Page): void {
  if (!('children' in node)) return
  const props = propsOf(node, page)
  const children: Content[] = node.children
  for (const [index, child] of children.entries()) {
    if (props?.consent === undefined || child.data?.hName !== 'iframe') askConsent(child, page)
    else children[index] = playerMarkup<Content>(element, props)
  }
}

export function renderEmbed({content, builtIn, position}: Embed, page: Page): Content {
  const props = builtIn && page.host.jsx && page.options.components && propsOf(content, page)
  if (props) return {...jsx('Figura.Embed', props, []), position}
  askConsent(content, page)
  content.position ??= position
  return content
}
