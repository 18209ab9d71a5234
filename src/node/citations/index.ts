import type {Node} from 'estree-jsx'
import type {Processor, Transformer} from 'unified'
import {faultsOf} from '../../core/options/rules.js'
import type {Options} from '../../core/options/types.js'
import {extensionsOf} from '../../core/page/extension.js'
import {extendedPlainText} from '../../preset/plain-text.js'
import {withRole} from '../../preset/roles.js'
import type {Extensions} from '../../steps/syntax/index.js'
import {createExtension} from './extension.js'
import {makeComponentsOptional} from './optional-components.js'
import {type CitationOptions, citationsRule} from './options.js'
import {findPeers} from './peers.js'
import {commandOpening} from './read/scan.js'
import {citationSyntax} from './syntax.js'

export type {CitationOptions}

const syntax = citationSyntax(commandOpening)

function extensionFor(options: CitationOptions | null | undefined): ReturnType<typeof createExtension> {
  const faults = faultsOf(options ?? undefined, citationsRule, '')
  if (faults.length > 0) throw new TypeError(`remark-figura/citations: ${faults.join(' ')}`)
  findPeers()
  return createExtension(options ?? {})
}

/** Attached after every other plugin, so that its transformer sees MDX's program. */
function attachLast(this: Processor): Transformer {
  const data = this.data() as Extensions
  const hasPreset = (): boolean => (data.fromMarkdownExtensions ?? []).flat().some(({enter}) => enter?.figuraPlain)
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), syntax]
  return (tree, file) => {
    if (!hasPreset())
      throw new Error(
        'remark-figura/citations works beside the preset. Add `remark-figura` to the same list of plugins.'
      )
    if (tree.type === 'Program' && file.data.figuraCites) makeComponentsOptional(tree as Node)
  }
}

/** Citations and bibliographies. It works beside the preset, before or after it. */
export default function remarkCitations(this: Processor, options?: CitationOptions | null): undefined {
  this.data('figuraExtensions', [...extensionsOf(this), extensionFor(options)])
  this.use(attachLast)
}

withRole('citations', remarkCitations)

/** The preset's `plainText`, with citations as they read on the page. The bibliography is left out. */
export function plainText(
  markdown: string,
  {citations, ...options}: Options & {citations?: CitationOptions} = {},
  {path}: {path?: string} = {}
): string {
  return extendedPlainText(markdown, options, {path, extensions: [extensionFor(citations)], syntax: [syntax]})
}
