import {element} from '../../core/markup/element.js'
import type {Page} from '../../core/page/page.js'
import type {Content} from '../../core/tree/nodes.js'
import {mediaTypeOf} from '../../engines/embeds/media.js'
import {getText, isMarkdownImage, urlOf} from '../read/images/shapes.js'

/** `![Demo](demo.mp4)` as a player. Nothing for any other node. */
export function renderMedia(image: Content, page: Page): Content | undefined {
  const {embeds} = page.options
  const url = embeds && isMarkdownImage(image) ? urlOf(image, page) : ''
  const name = url && mediaTypeOf(url)
  if (!embeds || !name || embeds.exclude.some((pattern) => pattern.test(url))) return undefined
  const isRemote = /^(?:https?:)?\/\//i.test(url)
  const attributes = {
    // With consent, a third party is asked for nothing until the reader presses play.
    preload: embeds.consent && isRemote ? 'none' : 'metadata',
    'aria-label': getText(image, 'alt', page) || undefined,
    title: getText(image, 'title', page)
  }
  const player = element(name, {src: url, controls: true, ...attributes}, [])
  const {loading, ...given} = image.data?.hProperties ?? {}
  return {
    ...player,
    data: {hName: name, hProperties: {...player.data?.hProperties, ...given}},
    position: image.position
  }
}
