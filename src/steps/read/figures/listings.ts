// pandoc's ```{#lst:a .python caption="…"} and Quarto's `lst-cap`.
import type {Code} from 'mdast'
import {trailingAttributeList} from '../../../core/attribute-list.js'
import type {Page} from '../../../core/page/page.js'
import type {Content} from '../../../core/tree/nodes.js'
import {subjectOf} from '../captions/subject.js'
import {createFigure, inlineCaption} from '../figure.js'
import {isTagged, labelOfList} from '../label.js'
import {parseInline} from '../prepare/fragment.js'

export function recogniseListing(code: Code, page: Page): Content {
  if (!code.lang?.endsWith('}') && !code.meta?.endsWith('}')) return code
  const info = [code.lang, code.meta].filter(Boolean).join(' ')
  const list = trailingAttributeList(info)
  const label = list && labelOfList(list, page)
  const text = list?.values.get('caption') ?? list?.values.get('lst-cap')
  if (!label || (!isTagged(label) && !text)) return code
  const [written, ...meta] = info.slice(0, list.start).trim().split(' ')
  const [language, ...classes] = written ? [written, ...(label.classes ?? [])] : (label.classes ?? [])
  code.lang = language ?? null
  code.meta = meta.join(' ') || null
  const caption = text ? inlineCaption(parseInline(text, code, page), page) : undefined
  return createFigure([code], {kind: subjectOf(code)?.kind, caption, label: {...label, classes}}, page)
}
