import type {Nodes, Root} from 'mdast'
import type {MdxJsxFlowElement} from 'mdast-util-mdx-jsx'
import type {Transformer} from 'unified'

function elementsIn(node: Nodes): MdxJsxFlowElement[] {
  if (node.type === 'mdxJsxFlowElement') return [node]
  return 'children' in node ? node.children.flatMap(elementsIn) : []
}

/**
 * Hands `<Example>` the Markdown that it holds, and `<PageSource />` all that precedes it, so that what is shown is what
 * is rendered. It adds props and no content, so the site index, which reads the files without it, counts the same.
 *
 * `<Example needs="earlier">` refers to the examples above it, and takes them along to the playground.
 * `<Example needs="site">` needs other pages or the bibliography, and has no link to the playground.
 */
export function remarkSource(): Transformer<Root> {
  return (tree, file) => {
    const text = String(file)
    let playground: string[] = []
    for (const {name, attributes, position} of elementsIn(tree)) {
      const set = (name: string, value: string) => attributes.push({type: 'mdxJsxAttribute', name, value})
      if (name === 'PageSource') set('source', text.slice(0, position?.start.offset).trim())
      if (name !== 'Example') continue

      const lines = text.slice(position?.start.offset, position?.end.offset).split(/\r?\n/)
      const source = lines.slice(1, -1).join('\n').trim()
      const needs = attributes.find((each) => 'name' in each && each.name === 'needs')?.value
      set('source', source)
      if (needs === 'site') continue
      playground = needs === 'earlier' ? [...playground, source] : [source]
      set('playground', playground.join('\n\n'))
    }
  }
}
