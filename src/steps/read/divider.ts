import type {Paragraph} from 'mdast'
import type {Page} from '../../core/page/page.js'
import {after, endsLine} from '../../core/tree/inline.js'
import type {Content} from '../../core/tree/nodes.js'
import {opensWith} from './opening.js'

/** `--- Text` alone in its paragraph. */
export function recogniseDivider(paragraph: Paragraph, page: Page): Content | undefined {
  // A host's smart punctuation turns the hyphens into a dash.
  const marker = page.source.of(paragraph)?.startsWith('---') ? /^[-–—]+ / : /^---+ /
  const nodes = after(marker, paragraph.children, page.source)
  if (!nodes?.length || nodes.some(endsLine)) return undefined
  return {type: 'figuraDivider', children: nodes, position: paragraph.position}
}

export const mayBeDivider = opensWith(/^[-–—]/)
