// Obsidian's `![Alt|320](…)`, `![Alt|320x200](…)` and `![640x480](…)`.
import type {Page} from '../../../core/page/page.js'
import {isAuthorText} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {getText, isFromMarkdown, setOnImage} from './shapes.js'

const afterBar = /(?<!\s)\|([1-9]\d{0,3})(?:x([1-9]\d{0,3}))?$/
const bare = /^([1-9]\d{0,3})x([1-9]\d{0,3})$/

/** A smaller pair, such as `3x3`, says what the picture shows. */
const smallestBare = 16

export function applySize(image: Content, size: {width?: string; height?: string}, {host}: Page): void {
  for (const [name, value] of Object.entries(host.sizeImage(image, size))) setOnImage(image, name, value)
}

/** An alt without the size at its end, which the image then has. */
export function takeSize(alt: Content[] | undefined, image: Content, page: Page): Content[] | undefined {
  const last = alt?.at(-1)
  if (!alt || !isAuthorText(last) || !isFromMarkdown(image)) return alt
  const whole = alt.length === 1 ? bare.exec(last.value) : null
  const match = whole?.slice(1).every((side) => Number(side) >= smallestBare) ? whole : afterBar.exec(last.value)
  if (!match) return alt
  applySize(image, {width: match[1], height: match[2]}, page)
  const flat = getText(image, 'alt', page) ?? ''
  if (flat.endsWith(match[0])) setOnImage(image, 'alt', flat.slice(0, -match[0].length))
  return [...alt.slice(0, -1), ...(match.index > 0 ? [page.source.slice(last, 0, match.index)] : [])]
}
