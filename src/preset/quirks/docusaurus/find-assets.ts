// The images and players of a page that need more than Docusaurus does for them.
import type {Image, Parent, Root} from 'mdast'
import {getAttribute, isAuthoredElement, nameOf} from '../../../core/tree/authored-element.js'
import {unescapeHtml} from '../../../core/tree/escape-html.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {originalImage} from '../../../core/tree/original-image.js'
import {mediaTypeOf} from '../../../engines/embeds/media.js'

export interface Assets {
  /** Each with the attributes that it must have once it is JSX. */
  images: Map<Content, Record<string, unknown>>
  /** Images that Docusaurus has not looked at. */
  unseen: Content[]
  players: Content[]
}

function walk(parent: Parent, visit: (node: Content, inFigure: boolean) => void, inFigure = false): void {
  for (const node of parent.children) {
    visit(node, inFigure)
    if (isParent(node)) walk(node, visit, inFigure || /^(?:Figura\.F|f)igure$/.test(node.data?.hName ?? nameOf(node)))
  }
}

/** Before `remarkPlugins` Docusaurus would try to measure a video, and warn that it is no image. */
const hiddenType = 'figuraMedia'

export function hideMedia(tree: Root): undefined {
  walk(tree, (node) => node.type === 'image' && mediaTypeOf(node.url) && Object.assign(node, {type: hiddenType}))
}

export function revealMedia(tree: Root): Set<Content> {
  const found = new Set<Content>()
  walk(tree, (node) => (node.type as string) === hiddenType && found.add(Object.assign(node, {type: 'image'})))
  return found
}

/** Its text as it was typed, where Docusaurus has escaped that and we have not replaced it. */
function unescaped(image: Content): Record<string, unknown> {
  const {flatAlt: alt, title} = originalImage(image) ?? {}
  const isAuthorText = ([name, typed]: [string, unknown]): boolean =>
    isAuthoredElement(image) && unescapeHtml(getAttribute(image, name) ?? '') === typed
  return Object.fromEntries(Object.entries({alt, title}).filter(isAuthorText))
}

export function findAssets(tree: Root, revealed: Set<Content>): Assets {
  const assets: Assets = {images: new Map(), unseen: [], players: []}
  const definitions = new Map<string, Pick<Image, 'url' | 'title'>>()
  const found: Content[] = []
  walk(tree, (node, inFigure) => {
    if (node.type === 'definition' && !definitions.has(node.identifier)) definitions.set(node.identifier, node)
    else if (node.type === 'figuraElement' && /^(?:video|audio)$/.test(node.data?.hName ?? ''))
      assets.players.push(node)
    else if (revealed.has(node)) assets.unseen.push(node)
    if ((inFigure || node.data?.hProperties) && (originalImage(node) || /^image/.test(node.type))) found.push(node)
  })
  for (const node of found) {
    const definition = node.type === 'imageReference' && definitions.get(node.identifier)
    if (definition)
      assets.unseen.push(Object.assign(node, {type: 'image', url: definition.url, title: definition.title}))
    const texts = node.type === 'image' ? {alt: node.alt, title: node.title} : unescaped(node)
    assets.images.set(node, {...texts, ...node.data?.hProperties})
  }
  return assets
}
