import type {Heading, Parent} from 'mdast'
import type {Entry} from '../../core/model/targets.js'
import type {Page} from '../../core/page/page.js'
import {type Content, captionOf, isParent} from '../../core/tree/nodes.js'
import {phrasesOf} from '../../core/tree/to-text.js'
import type {MacroSources} from '../../engines/math/tex/sources.js'
import {EquationSurvey} from './equations/entries.js'
import {type HeadingFacts, isHeading} from './headings/identify.js'

/** What a page has that can be numbered, in source order, and the node of each. */
export interface Outline {
  entries: Entry[]
  nodes: Content[]
}

function entryOf(node: Content, headings: Map<Heading, HeadingFacts>): Omit<Entry, 'position'> | undefined {
  if (node.type === 'heading') {
    const {tag, id, unnumbered} = headings.get(node) ?? {}
    return {
      kind: 'section',
      tags: tag ? [tag] : [],
      id,
      unnumbered,
      depth: node.depth,
      caption: phrasesOf(node.children)
    }
  }
  if ((node.type !== 'figuraFigure' && node.type !== 'figuraAside') || !node.label?.kind) return undefined
  const caption =
    node.type === 'figuraFigure' ? captionOf(node) : node.children.find((child) => child.type === 'figuraTitle')
  // Of a long caption, the first paragraph is its title.
  const words = caption?.type === 'figuraCaption' && caption.blocks ? caption.children.slice(0, 1) : caption?.children
  return {...node.label, kind: node.label.kind, caption: phrasesOf(words ?? [])}
}

export function survey(tree: Parent, headings: Map<Heading, HeadingFacts>, macros: MacroSources, page: Page): Outline {
  const outline: Outline = {entries: [], nodes: []}
  const equations = new EquationSurvey(outline, macros, page)
  const walk = (nodes: Content[], enclosing: number | undefined): void => {
    for (const node of nodes) {
      if (node.type === 'figuraProse') walk(node.blocks.filter(isHeading), enclosing)
      if (!isParent(node) || node.type === 'paragraph' || node.type === 'table') {
        equations.loose(node)
        continue
      }
      const entry = entryOf(node, headings)
      const isFigure = node.type === 'figuraFigure'
      const isPart = isFigure && enclosing !== undefined && outline.entries[enclosing]?.kind === entry?.kind
      const index = outline.entries.length
      if (entry) {
        outline.entries.push({...entry, parent: isPart ? enclosing : undefined, position: node.position})
        outline.nodes.push(node)
        if (isFigure) equations.figure(node)
      }
      if (node.type !== 'heading')
        walk(node.children, entry && isFigure && !isPart && !entry.unnumbered ? index : enclosing)
    }
  }
  walk(tree.children, undefined)
  return outline
}
