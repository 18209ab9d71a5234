import {jsx} from '../../core/markup/jsx.js'
import {listMarkup} from '../../core/markup/parts.js'
import type {Target} from '../../core/model/targets.js'
import type {Content, TargetList} from '../../core/tree/nodes.js'
import {linkTo, renderWords} from './reference.js'
import {onLines, placed, type Renderer, type Scope} from './renderer.js'

function renderItem(target: Target, scope: Scope, renderer: Renderer): Content[] {
  const {resolver, page} = renderer
  const label = resolver.wording.label(target)
  const caption = target.formula ? resolver.words([target.formula]) : resolver.captionOf(target)
  // Under `numbering: false` every caption is listed. Otherwise one with no number has asked to be left out.
  if (label === undefined && (caption.length === 0 || (page.options.numbering && target.kind !== 'section'))) return []
  const words =
    label === undefined ? caption : [caption.length > 0 ? `${label}${page.options.separator} ` : label, ...caption]
  return [renderer.create('li', {}, linkTo(target, renderWords(words, scope, renderer), scope, renderer, true))]
}

export function renderList(list: TargetList, scope: Scope, renderer: Renderer): Content {
  const {page, resolver} = renderer
  if (list.scope === 'site' && !page.options.site) {
    const reason =
      'This list covers only its page, because there is no `site` option. Pass it the result of `indexSite`.'
    page.report('missing-site-index', reason, list.position)
  }
  const targets = list.scope === 'site' ? resolver.catalogue.all() : resolver.catalogue.targets
  const items = targets.flatMap((target) =>
    target.kind === list.kind && !target.part ? renderItem(target, scope, renderer) : []
  )
  const props = {kind: list.kind, scope: list.scope}
  return placed(
    renderer.components
      ? jsx('Figura.List', props, onLines(items))
      : listMarkup(renderer.create, props, onLines(items)),
    list
  )
}
