import {isPlain, listen} from '../events.js'
import {findAll} from '../find.js'

/** Pixels that an arrow key scrolls. */
const line = 40

function stepFor(key: string, {clientHeight, scrollHeight}: Element): ScrollToOptions | undefined {
  const page = Math.max(line, clientHeight - line)
  const steps: Record<string, ScrollToOptions> = {
    ArrowLeft: {left: -line},
    ArrowRight: {left: line},
    ArrowUp: {top: -line},
    ArrowDown: {top: line},
    PageUp: {top: -page},
    PageDown: {top: page},
    ' ': {top: page},
    Home: {top: -scrollHeight},
    End: {top: scrollHeight}
  }
  return steps[key]
}

function scrolled(box: Element, step: ScrollToOptions): boolean {
  const {scrollLeft, scrollTop} = box
  if (!/auto|scroll/.test(getComputedStyle(box)[step.top ? 'overflowY' : 'overflowX'])) return false
  box.scrollBy({...step, behavior: 'instant'})
  return box.scrollLeft !== scrollLeft || box.scrollTop !== scrollTop
}

/** While `link` has focus, the keys that scroll move its preview, and the page once that has reached its end. */
export function scrollByKeys(link: Element, preview: HTMLElement, signal: AbortSignal): void {
  listen(signal, 'keydown', (event) => {
    const step = event.target === link && isPlain(event) && stepFor(event.key, preview)
    if (!step) return
    const boxes = [preview, ...findAll('table, pre, pre > code, .katex-display, p', preview)]
    if (boxes.some((box) => scrolled(box, step))) event.preventDefault()
  })
}
