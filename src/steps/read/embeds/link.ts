import type {Link, Nodes, Paragraph, PhrasingContent} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import type {Page} from '../../../core/page/page.js'
import {anyMarks, visibleEnd} from '../../../core/spelling.js'
import type {Opening} from '../opening.js'
import {opensWith} from '../opening.js'

const opensUrl = new RegExp(String.raw`^${anyMarks}(?:https?://|www\.)`, 'i')
const leadingMarks = new RegExp(`^${anyMarks}`)
const wholeUrl = /^(?:https?:\/\/|www\.)[^\s<>[\]{}`]+$/i

/** A URL with a sentence's punctuation after it is prose. GFM leaves those marks outside its link too. */
const endsSentence = (url: string): boolean => /[.,:;!?'"]$/.test(url) || (url.endsWith(')') && !url.includes('('))

/** A link that is pasted into right-to-left text, or from a chat, often has invisible marks around it. */
function visibleChildren({children}: Paragraph): PhrasingContent[] {
  const isMark = (node: PhrasingContent): boolean => node.type === 'text' && !node.value.replace(leadingMarks, '')
  return children.length > 1 && children.length <= 3 ? children.filter((child) => !isMark(child)) : children
}

/** A bare URL is read as typed: emphasis, directives, smart dashes and GFM's link rules all cut or change it. */
function bareLink(paragraph: Paragraph, marked: string): Link | undefined {
  const typed = marked.slice(0, visibleEnd(marked)).replace(leadingMarks, '')
  if (!wholeUrl.test(typed)) return undefined
  const value = decodeString(typed)
  if (endsSentence(value)) return undefined
  const {position} = paragraph
  const url = /^www/i.test(value) ? `http://${value}` : value
  return {type: 'link', url, title: null, children: [{type: 'text', value, position}], position}
}

/** An embed in place of a linked thumbnail or badge would lose the picture. */
function holdsPicture(node: Nodes): boolean {
  if (node.type === 'image' || node.type === 'imageReference') return true
  if (node.type === 'html') return /^<(?:img|picture|svg)\b/i.test(node.value)
  if (node.type === 'mdxJsxTextElement' && node.children.length === 0) return node.name !== 'br'
  return 'children' in node && node.children.some(holdsPicture)
}

/** The link that is all of a paragraph, however it was written. */
export function loneLink(paragraph: Paragraph, page: Page): Link | undefined {
  const [first, second] = visibleChildren(paragraph)
  const alone = !second
  if (first?.type === 'text') {
    if (!opensUrl.test(first.value)) return undefined
    return bareLink(paragraph, page.source.of(paragraph) ?? (alone ? first.value : ''))
  }
  if (first?.type === 'link') {
    // GFM leaves escapes, character references and invisible marks in a bare URL.
    const isPlain = !/[\\;]/.test(first.url) && visibleEnd(first.url) === first.url.length
    const bare = alone && isPlain ? undefined : bareLink(paragraph, page.source.of(paragraph) ?? '')
    return bare ?? (alone && !holdsPicture(first) ? first : undefined)
  }
  if (first?.type !== 'linkReference' || !alone || holdsPicture(first)) return undefined
  const definition = page.definitions.get(first.identifier)
  if (!definition) return undefined
  return {
    type: 'link',
    url: definition.url,
    title: definition.title ?? null,
    children: first.children,
    position: first.position
  }
}

const opensAsUrl = opensWith(opensUrl)

export const mayBeLoneLink: Opening = (block, parent) => {
  const [first, second] = block.type === 'paragraph' ? visibleChildren(block) : []
  if (first?.type !== 'link' && first?.type !== 'linkReference') return opensAsUrl(block)
  // A bare URL may have been cut in two. A link that opens a list item stays a link.
  if (second) return first.children[0]?.type === 'text' && opensUrl.test(first.children[0].value)
  return parent?.type !== 'listItem' || parent.children[0] !== block
}
