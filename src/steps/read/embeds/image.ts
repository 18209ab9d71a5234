// Obsidian's `![Talk](provider URL)`. It is captioned and numbered as an image is, and only then becomes the player.
import type {Page} from '../../../core/page/page.js'
import type {Content} from '../../../core/tree/nodes.js'
import {mapNodes} from '../../../core/tree/rewrite.js'
import {mediaTypeOf} from '../../../engines/embeds/media.js'
import {linkTransforms} from '../../../engines/embeds/providers/index.js'
import {getText, isExcluded, isMarkdownImage, urlOf} from '../images/shapes.js'
import type {Surroundings} from '../surroundings.js'
import {embedFor} from './recognise.js'

/** Providers serve thumbnails and buttons too. */
const picture = /^[^?#]*\.(?:png|jpe?g|gif|svg|webp|avif)(?:$|[?#])/i

function embedOf(node: Content, page: Page): Content {
  const image = node.type === 'paragraph' && node.children.length === 1 ? (node.children[0] as Content) : node
  const url = isMarkdownImage(image) && !isExcluded(image, page) ? urlOf(image, page) : ''
  // A user's own transform may match the URL of a real picture.
  if (!url || picture.test(url) || mediaTypeOf(url) || !linkTransforms.some(({detect}) => detect.test(url))) return node
  const {position} = image
  const value = getText(image, 'alt', page) ?? ''
  const link = {
    type: 'link' as const,
    url,
    title: getText(image, 'title', page),
    children: [{type: 'text' as const, value}],
    position
  }
  return embedFor(link, position, page) ?? node
}

export function embedImages(blocks: Content[], page: Page, {proseOnly}: Surroundings): Content[] {
  if (proseOnly) return blocks
  return mapNodes(blocks, (block) => {
    if (block.type !== 'figuraFigure') return embedOf(block, page)
    if (!block.group && !block.shell) block.children = mapNodes(block.children, (child) => embedOf(child, page))
    return block
  })
}
