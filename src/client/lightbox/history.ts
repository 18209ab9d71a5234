// The open lightbox is an entry in the history, at the page's own address, so that Back closes it and Forward opens it.
import {keepInPlace} from '../keep-in-place.js'

interface Lightbox {
  close: () => void
  /** Tells whether it could be opened. */
  reopen: () => boolean
}

/** Tells this entry from one that an earlier lightbox, or an earlier load of the page, has left behind. */
let token = 0
let watching: AbortController | undefined
let stepListener: ((event: PopStateEvent) => void) | undefined
let afterLeaving: (() => void)[] | undefined

const isAtEntry = (): boolean => history.state?.figuraLightbox === token

/** Takes each `popstate` event. */
export const onHistoryStep = (event: PopStateEvent): void => stepListener?.(event)

export function addEntry(lightbox: Lightbox, signal: AbortSignal): void {
  // An entry that is added while the browser is on its way back would be left at once.
  if (afterLeaving) {
    afterLeaving.push(() => addEntry(lightbox, signal))
    return
  }
  watching?.abort()
  watching = new AbortController()
  token = Math.random()
  let address = location.href
  let wasAtEntry = true
  // Not read at the step itself, by when a router may have scrolled.
  let lastTop = scrollY
  const noteTop = (): void => {
    lastTop = scrollY
  }
  addEventListener('scroll', noteTop, {signal: watching.signal})

  function onStep(event: PopStateEvent): void {
    const isOurs = location.href === address && (wasAtEntry || isAtEntry())
    const waiting = afterLeaving
    afterLeaving = undefined
    wasAtEntry = isAtEntry()
    if (isOurs) {
      // The page has not changed, so its router need not know. One that listened first may still scroll.
      event.stopImmediatePropagation()
      const top = lastTop
      if (!waiting?.length) keepInPlace(signal, () => top - scrollY)
    }
    if (!wasAtEntry) lightbox.close()
    else if (!isOurs || signal.aborted || !lightbox.reopen()) address = ''
    // Later, since the browser restores the page's scroll position after this event.
    for (const next of waiting ?? []) setTimeout(next)
  }

  // The router's own state stays, since some reload the page at an entry that they do not know.
  history.pushState({...history.state, figuraLightbox: token}, '')
  stepListener = onStep
}

/** Takes the lightbox's entry back, if the reader has not moved on from it, and then calls `next`. */
export function leaveEntry(next?: () => void): void {
  if (!afterLeaving && isAtEntry()) {
    afterLeaving = []
    history.back()
  }
  if (next && afterLeaving) afterLeaving.push(next)
  else next?.()
}
