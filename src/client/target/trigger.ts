import {closest, isPlain, listen} from '../events.js'
import {figure, findFragment, heading, reference} from '../find.js'
import {keepMarked} from '../marks.js'

const targets = `${figure},.subfigure,.aside[data-type],.csl-entry,.equation-row,${heading}`

/** Marks what the address points at, because `:target` does not follow `history.pushState`. */
export function watchTarget(signal: AbortSignal): void {
  let shown: Element | null = null

  keepMarked(signal, {'data-figura-target': ''}, () => {
    const target = findFragment(document, location.hash)
    if (!target?.matches(targets)) {
      shown = null
      return []
    }
    if (target !== shown) import('./arrive.js').then(({arriveAt}) => arriveAt(target)).catch(() => {})
    shown = target
    return [target]
  })

  listen(signal, 'click', (event) => {
    const link = closest<HTMLAnchorElement>(event.target, 'a')
    // Following a link to the present target changes nothing, so it is shown and its mark is played again.
    if (link?.href === location.href) {
      for (const animation of document.querySelector('[data-figura-target]')?.getAnimations() ?? []) {
        animation.currentTime = 0
      }
      shown = null
    }
    if (!link?.matches(`${reference},.figure-list a`) || !isPlain(event)) return
    // Read now, since the page has scrolled by the time that the rest has loaded.
    const left = {link, top: link.getBoundingClientRect().top, address: location.href, state: history.state}
    import('./return.js').then(({remember}) => remember(left, signal)).catch(() => {})
  })
}
