import type {Heading} from 'mdast'
import {trailingAttributeList} from '../../../core/attribute-list.js'
import type {Page} from '../../../core/page/page.js'
import {isAuthorText, isComment, trimEnd} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'

export interface WrittenId {
  id?: string
  /** It is LaTeX's `\label`, which no host reads. */
  isLabel?: boolean
  unnumbered?: boolean
  classes?: string[]
  /** The heading's content without it. */
  content: Content[]
}

/** Markdown has no such comments, but a page means the same in both. */
const mdxComment = /\{\/\*\s*#([^\s{}*]+)\s*\*\/\}$/

const latexLabel = /\\label\{([^\s{}]{1,500})\}$/

/** `{#id}`, `{.unnumbered}`, `\label{id}` or a comment that holds `#id`, at the end of a heading. */
export function readWrittenId({children}: Heading, {source, host}: Page): WrittenId | undefined {
  const nodes: Content[] = children
  const last = nodes.at(-1)
  if (isAuthorText(last) && !last.value.includes('}')) return undefined
  const before = nodes.slice(0, -1)
  if (last && isComment(last) && 'value' in last) {
    const id = /^\s*(?:\/\*|<!--)\s*#(\S+?)(?:\s|\*\/|-->)/.exec(last.value)?.[1]
    return id === undefined ? undefined : {id, content: trimEnd(before, source)}
  }
  const comment = isAuthorText(last) && mdxComment.exec(last.value)
  if (comment && !host.headings.readsWrittenIds && !source.isEscaped(last, comment.index))
    return {id: comment[1], content: trimEnd([...before, source.slice(last, 0, comment.index)], source)}
  const label = isAuthorText(last) && latexLabel.exec(last.value)
  if (label && !source.isEscaped(last, label.index + '\\label'.length))
    return {id: label[1], isLabel: true, content: trimEnd([...before, source.slice(last, 0, label.index)], source)}
  const list = isAuthorText(last) ? trailingAttributeList(last.value) : undefined
  if (!isAuthorText(last) || !list || (!list.id && !list.classes.includes('unnumbered'))) return undefined
  if (!host.headings.readsWrittenIds && source.isEscaped(last, list.start)) return undefined
  return {
    id: list.id,
    unnumbered: list.classes.includes('unnumbered'),
    classes: list.classes.filter((name) => name !== 'unnumbered'),
    content: trimEnd([...before, source.slice(last, 0, list.start)], source)
  }
}
