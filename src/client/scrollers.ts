import {figure, findAll} from './find.js'
import {keepMarked} from './marks.js'

const candidates = [
  `:is(${figure},.aside[data-type]) :is(table,pre,pre>code)`,
  '.katex-display',
  'p:has(>.katex)',
  '.figure-preview',
  '.figure-lightbox :is(figure,figcaption)'
].join()

function scrolls(element: Element): boolean {
  // Measuring would lay out what `content-visibility` has put off.
  if (element.checkVisibility?.({contentVisibilityAuto: true}) === false) return false
  const can = (overflow: 'overflowX' | 'overflowY'): boolean => /auto|scroll/.test(getComputedStyle(element)[overflow])
  return (
    (element.scrollWidth > element.clientWidth && can('overflowX')) ||
    (element.scrollHeight > element.clientHeight && can('overflowY'))
  )
}

/** Makes a box a tab stop for as long as it scrolls, which not every browser does by itself. */
export function watchScrollers(signal: AbortSignal): void {
  keepMarked(signal, {tabindex: '0'}, () => findAll(candidates).filter(scrolls))
}
