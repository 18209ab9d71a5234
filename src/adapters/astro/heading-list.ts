import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {isRecord} from '../../core/is-record.js'
import {type Content, isParent} from '../../core/tree/nodes.js'
import {rewrite} from '../../core/tree/rewrite.js'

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
 * last plugin, so it is mended as it is read.
 */
export function mendHeadingList(tree: Root, {data: {astro}}: VFile): void {
  const texts = new Map<unknown, string>()
  rewrite(tree, (node) => {
    if (node.type === 'heading' && holdsMath(node)) texts.set(node.data?.hProperties?.id, textOf(node))
    return undefined
  })
  if (texts.size === 0 || !isRecord(astro)) return
  let listed = astro.headings as ListedHeading[] | undefined
  Object.defineProperty(astro, 'headings', {
    configurable: true,
    enumerable: true,
    get: () => listed?.map((heading) => ({...heading, text: texts.get(heading.slug) ?? heading.text})),
    set: (headings) => {
      listed = headings
    }
  })
}
