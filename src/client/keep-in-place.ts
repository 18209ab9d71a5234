import {listen} from './events.js'

/** Frames: how long a router may take to render a page, and then to scroll it. */
const longestWait = 600
const longestHold = 30

/**
 * Undoes the scrolling that a router does after a step through the history. It stops as soon as the reader acts.
 * `drift` gives how far down the page must scroll to be in place, or nothing while the page is not there yet.
 */
export function keepInPlace(signal: AbortSignal, drift: () => number | undefined): void {
  const {href} = location
  const done = new AbortController()
  let waited = 0
  let held = 0
  for (const type of ['wheel', 'pointerdown', 'keydown'] as const) listen(done.signal, type, () => done.abort())

  requestAnimationFrame(function correct() {
    if (signal.aborted || location.href !== href || ++waited > longestWait || held > longestHold) done.abort()
    if (done.signal.aborted) return
    const top = drift()
    if (top !== undefined) held++
    if (top && Math.abs(top) >= 1) scrollBy({top, behavior: 'instant'})
    requestAnimationFrame(correct)
  })
}
