import {toContent} from '../../core/markup/element.js'
import {jsx} from '../../core/markup/jsx.js'
import {listMarkup} from '../../core/markup/parts.js'
import type {Words} from '../../core/model/site-index.js'
import type {Target} from '../../core/model/targets.js'
import {paragraph} from '../../core/tree/inline.js'
import type {Content, TargetList} from '../../core/tree/nodes.js'
import {linkTo, renderWords} from './reference.js'
import {onLines, placed, type Renderer, type Scope} from './renderer.js'

/** How many entries a page's lists may add in all. A long caption counts as several, as does each formula in it. */
const mostListed = 50_000
const weightOf = (words: Words): number =>
  words.reduce(
    (sum, word) => sum + (typeof word === 'string' ? Math.floor(word.length / 200) : 5 + word.math.length / 10),
    1
  )

function wordsOf(target: Target, {resolver, page}: Renderer): Words {
  const label = resolver.wording.label(target)
  const caption = target.formula ? resolver.words([target.formula]) : resolver.captionOf(target)
  // Under `numbering: false` every caption is listed. Otherwise one with no number has asked to be left out.
  if (label === undefined) return page.options.numbering && target.kind !== 'section' ? [] : caption
  return [caption.length > 0 ? `${label}${page.options.separator} ` : label, ...caption]
}

function entriesOf({kind, scope}: TargetList, renderer: Renderer): {target: Target; words: Words}[] {
  const {catalogue} = renderer.resolver
  return (scope === 'site' ? catalogue.all() : catalogue.targets)
    .filter((target) => target.kind === kind && !target.part)
    .map((target) => ({target, words: wordsOf(target, renderer)}))
    .filter(({words}) => words.length > 0)
}

export function renderList(list: TargetList, scope: Scope, renderer: Renderer): Content {
  const {page} = renderer
  if (list.scope === 'site' && !page.options.site) {
    const reason =
      'This list covers only its page, because there is no `site` option. Pass it the result of `indexSite`.'
    page.report('missing-site-index', reason, list.position)
  }
  const hadRoom = renderer.listed <= mostListed
  const entries = hadRoom ? entriesOf(list, renderer) : []
  for (const {words} of entries) renderer.listed += weightOf(words)
  if (renderer.listed > mostListed) {
    const reason = `This page's lists would add more than ${mostListed.toLocaleString('en')} entries, so this one and any after it stay as typed. Take some lists out, or spread them over several pages.`
    if (hadRoom) page.report('too-large', reason, list.position)
    return placed(paragraph([toContent(list.typed)]), list)
  }
  const items = entries.map(({target, words}) =>
    renderer.create('li', {}, linkTo(target, renderWords(words, scope, renderer), scope, renderer, true))
  )
  const props = {kind: list.kind, scope: list.scope}
  return placed(
    renderer.components
      ? jsx('Figura.List', props, onLines(items))
      : listMarkup(renderer.create, props, onLines(items)),
    list
  )
}
