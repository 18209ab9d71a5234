import type {Paragraph} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type {Page} from '../../core/page/page.js'

type Links = Pick<Page, 'source' | 'definitions'>

const absolute = /^(?:[a-z][a-z\d+.-]*:|[/\\]|@site\/)/i

function urlOf({children: [only, second], position}: Paragraph, {source, definitions}: Links): string | undefined {
  if (second) return undefined
  if (only?.type === 'link') return only.url
  if (only?.type === 'linkReference') return definitions.get(only.identifier)?.url
  if (only?.type !== 'mdxJsxTextElement' || only.name !== 'a') return undefined
  // By Docusaurus's `remarkPlugins` a link to a local file is JSX, and only the source still has its URL.
  const [typed] = fromMarkdown(source.of({position}) ?? '').children
  return typed?.type === 'paragraph' && typed.children[0]?.type === 'link' ? typed.children[0].url : undefined
}

/** The path in a paragraph that is only a relative link to a CSV or TSV file, still percent-encoded. */
export function linkedFile(paragraph: Paragraph, links: Links): string | undefined {
  const [path = ''] = urlOf(paragraph, links)?.split(/[?#]/, 1) ?? []
  return /\.[ct]sv$/i.test(path) && !absolute.test(path) ? path : undefined
}
