// Most of most pages is plain prose. One quick look at it here spares every later step the walk through it.

import type {Parent, Root} from 'mdast'
import type {Page} from '../../core/page/page.js'
import type {Content} from '../../core/tree/nodes.js'
import {mayBeCaption} from './captions/index.js'
import {colons, mayHaveDivs} from './divs/fence.js'
import {blockRules} from './rules.js'

const openings = Object.values(blockRules).flatMap(({opens}) => opens ?? [])

/** Inline HTML matters only if it is an image or a caption, takes an id, or may link to one. */
const htmlOfOurs = /^<(?:img|picture|video|iframe|fig)|\sid\s*=|#/i

/** Anything deeper is left for the check on nesting. */
const deepest = 20

const opensPlainly = (block: Content, parent: Parent, page: Page): boolean =>
  !mayBeCaption(block, page) && !openings.some((opens) => opens(block, parent))

function isProse(node: Content, parent: Parent, page: Page, hint: RegExp, depth: number): boolean {
  if (node.data || depth > deepest) return false
  switch (node.type) {
    case 'text':
      return !hint.test(node.value)
    case 'inlineCode':
    case 'break':
    case 'thematicBreak':
    case 'yaml':
    case 'footnoteReference':
      return true
    case 'code':
      return node.lang !== 'math' && !(node.meta ?? node.lang)?.endsWith('}')
    case 'html':
      return (parent.type === 'paragraph' || parent.type === 'tableCell') && !htmlOfOurs.test(node.value)
    case 'link':
      if (node.url.startsWith('#') || hint.test(node.url)) return false
      break
    case 'heading':
      // Later steps look for headings only at the top of a run.
      if (depth > 0) return false
      break
    case 'paragraph':
    case 'tableCell':
      if (!opensPlainly(node, parent, page)) return false
      break
    case 'delete':
    case 'emphasis':
    case 'linkReference':
    case 'list':
    case 'listItem':
    case 'strong':
    case 'table':
    case 'tableRow':
      break
    default:
      return false
  }
  for (const child of node.children) if (!isProse(child, node, page, hint, depth + 1)) return false
  return true
}

/** Folds each run of a page's plain blocks and plain headings into one node, which recognition passes over. */
export function foldPlainProse(tree: Root, page: Page): void {
  const {prefixes} = page
  const hint = mayHaveDivs(page) ? new RegExp(`${prefixes.hint.source}|${colons.source}`) : prefixes.hint
  const blocks = tree.children
  const plain = blocks.map((block) => isProse(block, tree, page, hint, 0))
  let run: Content[] | undefined
  tree.children = []
  blocks.forEach((block, index) => {
    // A block beside one of ours may be its caption, or what it captions.
    if (!plain[index] || plain[index - 1] === false || plain[index + 1] === false) {
      tree.children.push(block)
      run = undefined
    } else if (run) run.push(block)
    else {
      run = [block]
      tree.children.push({type: 'figuraProse', blocks: run})
    }
  })
}
