import type {Literal, Root} from 'mdast'
import type {Page} from '../../../core/page/page.js'
import {isOurProblem} from '../../../core/page/problems.js'
import {near, type Position} from '../../../core/source.js'
import {withoutCode} from '../../../core/tree/inert.js'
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
export const parseFragment = (fragment: Literal, page: Page): Content[] =>
  placed(parseWithDefinitions(fragment.value, page), fragment, page)

function placed(root: Root, fragment: Literal, page: Page): Content[] {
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

function inlineOf(value: string, position: Position | undefined, page: Page): Content[] | undefined {
  try {
    const root = parseWithDefinitions(value, page)
    const [first, other] = root.children
    if (first?.type !== 'paragraph' || other) return undefined
    const typed = ({position: at}: Content): string => value.slice(at?.start.offset, at?.end.offset)
    root.children = withoutCode(first.children, typed)
    return placed(root, {type: 'html', value, position}, page)
  } catch (error) {
    if (isOurProblem(error)) throw error
    return undefined
  }
}

/** With what would open a block escaped, and what MDX would throw on, since both are only text here. */
const asInline = (markdown: string): string =>
  markdown
    .replace(/\\.|\$[^$]*\$|`[^`]*`|[<{]/g, (found) => (found.length > 1 ? found : `\\${found}`))
    .replace(/^(\d+(?=[.)] )|(?=[-+*] |#+ |>))/, '$1\\')

/** An attribute's value as inline content, placed at the node that has the attribute. */
export function parseInline(markdown: string, owner: Content, page: Page): Content[] {
  const position = near(owner)
  return (
    inlineOf(markdown, position, page) ??
    inlineOf(asInline(markdown), position, page) ?? [{type: 'text', value: markdown, position}]
  )
}
