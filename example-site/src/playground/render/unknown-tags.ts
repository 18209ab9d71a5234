import type {Root} from 'hast'
import {sanitizeSchema} from 'remark-figura'
import type {Transformer} from 'unified'
import {visit} from 'unist-util-visit'

const allowed = new Set(sanitizeSchema.tagNames)

/** Turns the tags that the sanitiser would remove into text, so that `List<String>` and `<Tabs>` stay in sight. */
export function rehypeUnknownTags(): Transformer<Root> {
  return (tree, file) => {
    const reported = new Set<string>()
    visit(tree, 'raw', (node) => {
      node.value = node.value.replace(/<!--[\s\S]*?(?:-->|$)|<\/?([a-z][^\s/<>]*)/gi, (tag, name?: string) => {
        if (!name || allowed.has(name.toLowerCase())) return tag
        if (!reported.has(name)) {
          const reason = `\`<${name}>\` is shown as text, because the playground runs no components and only safe HTML.`
          file.message(reason, {place: node.position, ruleId: 'playground'})
        }
        reported.add(name)
        return `&lt;${tag.slice(1)}`
      })
    })
  }
}
