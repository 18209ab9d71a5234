// Connects a compiled page to the theme's components.
import path from 'node:path'
import type {Program} from 'estree-jsx'
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {jsx} from '../../core/markup/jsx.js'
import {getAttribute, isAuthoredElement} from '../../core/tree/authored-element.js'
import {dist} from '../../node/dist.js'
import {messageOf, providerImport} from '../../preset/quirks/docusaurus/internals.js'

const provider = path.join(dist, 'adapters/docusaurus/runtime/provider.js')

/**
 * Has the page take its component map from our provider. `@theme/MDXComponents` would not do: a site may have ejected
 * it, another theme may replace it, and a partial in a React page is rendered without it.
 */
export function provideComponents(program: {type: string}): undefined {
  const imports = (program as Program).body.filter((node) => node.type === 'ImportDeclaration')
  const found = imports.find(({specifiers}) => specifiers[0]?.local.name === '_provideComponents')
  if (!found) throw new Error(messageOf(providerImport))
  found.source = {type: 'Literal', value: provider}
}

/** Tells the broken-anchor check of our ids, whichever component renders them. */
export function declareAnchors(tree: Root, file: VFile): void {
  const ids = file.data.figures?.flatMap(({id}) => id ?? []) ?? []
  // Few pages have one of pandoc's divs or a bibliography, whose ids are in no list.
  if (file.data.figuraCites || /:::.*\{.*#/.test(String(file))) {
    visit(tree, (node) => {
      const id = isAuthoredElement(node) ? getAttribute(node, 'id') : node.data?.hProperties?.id
      if (typeof id === 'string') ids.push(id)
    })
  }
  if (ids.length > 0)
    tree.children.push({
      ...jsx('Figura.Anchors', {ids: [...new Set(ids)]}, []),
      type: 'mdxJsxFlowElement',
      children: []
    })
}
