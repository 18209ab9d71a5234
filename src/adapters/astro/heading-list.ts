import type {Root} from 'mdast'
import {SKIP, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {isRecord} from '../../core/is-record.js'
import {type Content, isParent} from '../../core/tree/nodes.js'

interface ListedHeading {
  slug: string
  text: string
}

const holdsMath = (node: Content): boolean =>
  node.type === 'inlineMath' || node.type === 'math' || (isParent(node) && node.children.some(holdsMath))

function textOf(node: Content): string {
  if (isParent(node)) return node.children.map(textOf).join('')
  return 'value' in node && node.type !== 'html' ? node.value : ''
}

/**
 * `getHeadings()` joins all the text in a heading, and KaTeX writes a formula three times. The list is made after the
 * last plugin, so it is mended as it is read. Some versions of Astro set the list, and others add to it.
 */
export function mendHeadingList(tree: Root, {data: {astro}}: VFile): void {
  const texts = new Map<unknown, string>()
  visit(tree, 'heading', (node) => {
    if (holdsMath(node)) texts.set(node.data?.hProperties?.id, textOf(node))
    return SKIP
  })
  if (texts.size === 0 || !isRecord(astro)) return
  let listed = astro.headings as ListedHeading[] | undefined
  let mended = 0
  Object.defineProperty(astro, 'headings', {
    configurable: true,
    enumerable: true,
    get() {
      for (const heading of listed?.slice(mended) ?? []) heading.text = texts.get(heading.slug) ?? heading.text
      mended = listed?.length ?? 0
      return listed
    },
    set(headings) {
      listed = headings
      mended = 0
    }
  })
}
