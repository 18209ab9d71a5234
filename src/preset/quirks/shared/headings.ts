import type {Heading, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import {trailingAttributeList} from '../../../core/attribute-list.js'
import {type HostHeadings, plainHost, setHeadingProperties} from '../../../core/page/host.js'

/** For a host that would make another id than ours from a heading that we have changed. */
export const pinnedHeadings: HostHeadings = {
  ...plainHost.headings,
  keepId(heading, {id}) {
    if (id) setHeadingProperties(heading, {id})
  }
}

/** Takes `[#id]`, as Fumadocs and Nextra write it, off the end of each heading and makes it the id. */
export function readBracketedIds(tree: Root, toId: (written: string) => string = String): void {
  visit(tree, 'heading', (heading) => {
    const last = heading.children.at(-1)
    const start = last?.type === 'text' && last.value.trimEnd().endsWith(']') ? last.value.indexOf('[#') : -1
    const id = last?.type === 'text' && start !== -1 && last.value.trimEnd().slice(start + 2, -1)
    if (!id) return
    setHeadingProperties(heading, {id: toId(id)})
    last.value = last.value.slice(0, start).trimEnd()
  })
}

/** Takes back an id that the host has made from a heading's text together with our `{.unnumbered}`. */
export function dropIdFromAttributes({children, data}: Heading): void {
  const last = children.at(-1)
  if (last?.type === 'text' && trailingAttributeList(last.value)?.classes.includes('unnumbered'))
    delete data?.hProperties?.id
}
