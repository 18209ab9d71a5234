import type {Heading, Root} from 'mdast'
import type {Page} from '../../core/page/page.js'
import {isLiteral} from '../../core/tree/authored-element.js'
import type {Content} from '../../core/tree/nodes.js'
import {rewrite} from '../../core/tree/rewrite.js'
import {recogniseBlocks} from './blocks.js'
import {carryMacros, readMacros} from './equations/formulas.js'
import type {HeadingFacts} from './headings/identify.js'
import {identifyHeadings} from './headings/identify.js'
import {takeImageAttributes} from './images/attributes.js'
import {reportLooseImage} from './images/loose.js'
import {isImage} from './images/shapes.js'
import {prepare} from './prepare/index.js'
import {findReferences} from './references/find.js'
import {findSuffixBrackets} from './references/suffix.js'
import type {Outline} from './survey.js'
import {survey} from './survey.js'

function recogniseInline(node: Content, page: Page, previous?: Content): Content[] | undefined {
  if (isLiteral(node) || node.type === 'figuraInsertion') return [node]
  if (node.type === 'paragraph' && node.children.some((child) => child.type === 'text' && child.value.includes('[@'))) {
    rewrite(node, (child, before) => recogniseInline(child, page, before))
    findSuffixBrackets(node, page)
    return [node]
  }
  return isImage(node) ? reportLooseImage(node, page) : findReferences(node, page, previous)
}

/** Turns each way of writing a thing into one of our nodes. */
function recognise(tree: Root, page: Page): void {
  const {figures} = page.options
  if (figures) takeImageAttributes(tree, page)
  recogniseBlocks(tree, {images: 'lone'}, page)
  for (const extension of page.extensions) extension.read()
  // Last, so that the captions taken from alt text are searched too.
  if (figures) rewrite(tree, (node, previous) => recogniseInline(node, page, previous))
}

/** What a page has that can be numbered, and what is known of its headings. */
export interface Reading extends Outline {
  headings: Map<Heading, HeadingFacts>
}

/** Changes the tree into our nodes, and lists what can be numbered. The site index stops after this step. */
export function read(tree: Root, page: Page): Reading {
  prepare(tree, page)
  const macros = readMacros(tree, page)
  recognise(tree, page)
  const headings = identifyHeadings(tree, page)
  const outline = survey(tree, headings, macros, page)
  carryMacros(outline.entries, macros)
  return {headings, ...outline}
}
