import {closest, listen} from './events.js'
import {figure, findFragment} from './find.js'
import {keepMarked} from './marks.js'

const targets = `${figure},.subfigure,.aside[data-type],:has(>.heading-link)`

/** LabelAttributes what the address points at, because `:target` does not follow `history.pushState`. */
export function watchTarget(signal: AbortSignal): void {
  keepMarked(signal, {'data-figura-target': ''}, () => {
    const target = findFragment(document, location.hash)
    return target?.matches(targets) ? [target] : []
  })

  // Following a link to the present target changes nothing, so its mark is played again.
  listen(signal, 'click', (event) => {
    if (closest<HTMLAnchorElement>(event.target, 'a')?.href !== location.href) return
    for (const animation of document.querySelector('[data-figura-target]')?.getAnimations() ?? []) {
      animation.currentTime = 0
    }
  })
}
