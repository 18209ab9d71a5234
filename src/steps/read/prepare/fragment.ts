import type {Literal, Root} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {isOurProblem} from '../../../core/page/problems.js'
import {near} from '../../../core/source.js'
import {isWhollyInert} from '../../../core/tree/inert.js'
import {isSpace} from '../../../core/tree/inline.js'
import {lowerHtml} from '../../../core/tree/lower-html.js'
import {type Content, isParent} from '../../../core/tree/nodes.js'
import {originalImage} from '../../../core/tree/original-image.js'
import {prepare} from './index.js'

/** The parser takes `[a]` for a link, and `[^a]` for a footnote call, only beside their definitions. */
function parseWithDefinitions(markdown: string, page: Page): Root {
  const labels = new Set(markdown.match(/(?<=\[)[^[\]]+(?=\])/g))
  const defined = [...labels].filter((label) => {
    const identifier = label.replace(/\s+/g, ' ').trim().toLowerCase()
    return identifier.startsWith('^') ? page.footnotes.has(identifier.slice(1)) : page.definitions.has(identifier)
  })
  const root = page.parse(markdown + defined.map((label) => `\n\n[${label}]: x`).join(''))
  const isWhole = root.children.every(
    ({position}) => (position?.start.offset ?? 0) >= markdown.length || (position?.end.offset ?? 0) <= markdown.length
  )
  // An unclosed fence or comment has run on into the definitions.
  if (!isWhole && defined.length > 0) return page.parse(markdown)
  root.children = root.children.filter(({position}) => (position?.start.offset ?? 0) < markdown.length)
  return root
}

/** Parses Markdown that the host left as a string. The new nodes get their places in the file. */
export function parseFragment(fragment: Literal, page: Page): Content[] {
  const root = parseWithDefinitions(fragment.value, page)
  const pending: Content[] = [...root.children]
  for (let node = pending.pop(); node; node = pending.pop()) {
    const {start, end} = node.position ?? {}
    if (start && end) node.position = page.source.span(fragment, start.offset ?? 0, end.offset ?? 0)
    for (const child of isParent(node) ? node.children : (originalImage(node)?.alt ?? [])) pending.push(child)
  }
  root.position = undefined
  prepare(root, page)
  return root.children
}

/** The content of a raw HTML block read as Markdown, which is how MDX reads the same lines. */
export function asMarkdown(nodes: Content[], page: Page): Content[] {
  if (!nodes.some((node) => node.type === 'figuraRawPiece' && node.role === 'text' && !isSpace(node))) return nodes
  return lowerHtml(nodes).flatMap((node) =>
    // MDX has no indented code, and HTML is usually indented.
    node.type === 'html' ? parseFragment({...node, value: node.value.replace(/^[ \t]+/gm, '')}, page) : node
  )
}

/** An attribute's value as inline content, placed at the node that has the attribute. */
export function parseInline(markdown: string, owner: Content, page: Page): Content[] {
  const position = near(owner)
  try {
    const [first, other] = parseFragment({type: 'html', value: markdown, position}, page)
    if (first?.type === 'paragraph' && !other && first.children.every(isWhollyInert)) return first.children
  } catch (error) {
    // MDX throws on a stray `<` or `{`, which is only text here.
    if (isOurProblem(error)) throw error
  }
  return [{type: 'text', value: markdown, position}]
}
