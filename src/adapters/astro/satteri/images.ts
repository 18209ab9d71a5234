import type {Definition, Root} from 'mdast'
import {visit} from 'unist-util-visit'

/**
 * Under Sätteri, Astro bundles only the images that hold their own URL.
 * https://github.com/withastro/astro/blob/main/packages/markdown/satteri/src/satteri-processor.ts
 */
export function inlineImageReferences(tree: Root): void {
  const definitions = new Map<string, Definition>()
  visit(tree, 'definition', (node) => {
    if (!definitions.has(node.identifier.toUpperCase())) definitions.set(node.identifier.toUpperCase(), node)
  })
  if (definitions.size === 0) return
  visit(tree, 'imageReference', ({identifier, alt, data, position}, index, parent) => {
    const {url, title} = definitions.get(identifier.toUpperCase()) ?? {}
    if (url === undefined || index === undefined || !parent) return
    parent.children[index] = {type: 'image', url, title, alt, data, position}
  })
}
