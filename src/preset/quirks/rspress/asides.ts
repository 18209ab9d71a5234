// Rspress makes its own callout of `> [!TIP]` before a site's plugins run, and knows no title, tag or fold.
// https://github.com/web-infra-dev/rspress/blob/main/packages/core/src/node/mdx/remarkPlugins/containerSyntax.ts
import type {Blockquote, Root} from 'mdast'
import type {Processor} from 'unified'
import {visit} from 'unist-util-visit'
import type {ResolvedOptions} from '../../../core/options/types.js'

const hiddenType = 'figuraQuote'

/** Whether more than the marker stands on its line. */
function saysMore({children: [first]}: Blockquote): boolean {
  const [text, next] = first?.type === 'paragraph' ? first.children : []
  const [, rest, end] = (text?.type === 'text' && /^\[!\w+\](.*)([\r\n])?/.exec(text.value)) || []
  return rest !== undefined && (rest.trim() !== '' || (!end && next !== undefined && next.type !== 'break'))
}

/** A bare marker is left to Rspress. */
export function hideAsidesFromHost(processor: Processor, optionsOf: () => ResolvedOptions): void {
  function hide(tree: Root): undefined {
    if (!optionsOf().asides) return
    visit(tree, 'blockquote', (quote) => {
      if (saysMore(quote)) Object.assign(quote, {type: hiddenType})
    })
  }
  const data = processor.data()
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), {transforms: [hide]}]
}

export function revealAsides(tree: Root): void {
  visit(tree, (node) => {
    if ((node.type as string) === hiddenType) Object.assign(node, {type: 'blockquote'})
  })
}
