// What a preview shows for each sort of target.
import {copy} from '../copy.js'
import {findAll, heading} from '../find.js'

const copyOf = (element: Element, base: string): Element => copy([element], base)[0] as Element
const captionOf = (figure?: Element | null): Element | null | undefined => figure?.querySelector(':scope > figcaption')

/** A heading says little alone, so its first paragraph comes with it. */
function section(target: Element, base: string): Node[] {
  // Some hosts wrap a heading together with its anchor link.
  const next = [target, target.parentElement].map((element) => element?.nextElementSibling)
  const paragraph = next[0]?.matches('a') ? next[1] : next[0]
  return copy(paragraph?.matches('p') ? [target, paragraph] : [target], base)
}

/** "(b)" says little alone, so it becomes "Figure 2b:", and the group's caption follows. */
function subfigure(target: Element, base: string): Node[] {
  const shown = copyOf(target, base)
  const groupCaption = captionOf(target.parentElement?.closest('figure'))
  if (!groupCaption) return [shown]
  const label = captionOf(shown)?.querySelector('.figure-label')
  const letter = /^\((.+)\)$/.exec(label?.textContent ?? '')?.[1]
  const [, upToNumber, rest = ''] =
    /^(.*\d)(.*)$/.exec(groupCaption.querySelector('.figure-label')?.textContent ?? '') ?? []
  if (label && letter && upToNumber) {
    label.textContent = upToNumber + letter + (label.nextSibling ? rest : rest.replace(/\s*[:：.–—]$/, ''))
  }
  const group = document.createElement('div')
  group.append(...copy(groupCaption.childNodes, base))
  return [shown, group]
}

/** The whole formula, with this row marked. */
function equationRow(target: Element, base: string): Node[] {
  const formula = target.closest('figure[data-kind="equation"]') ?? target.parentElement ?? target
  const shown = copyOf(formula, base)
  findAll<Element>('.equation-row', shown)[findAll<Element>('.equation-row', formula).indexOf(target)]?.setAttribute(
    'data-marked',
    ''
  )
  return [shown]
}

/** An entry stays in its list, which holds the style's indents. */
function bibliographyEntry(target: Element, base: string): Node[] {
  const list = target.closest('.csl-bib-body')
  const shown = list ? copyOf(list.cloneNode() as Element, base) : document.createElement('div')
  shown.append(copyOf(target, base))
  return [shown]
}

/** Copies of `target` and of what it needs to be understood. `base` is the address of its page. */
export function contentFor(target: Element, base: string): Node[] {
  if (target.matches(heading)) return section(target, base)
  if (target.matches('.subfigure')) return subfigure(target, base)
  if (target.matches('.equation-row')) return equationRow(target, base)
  if (target.matches('.csl-entry')) return bibliographyEntry(target, base)
  const shown = copyOf(target, base)
  shown.querySelector(':scope.aside > details')?.setAttribute('open', '')
  return [shown]
}
