import {closest, listen, onAbort, onPageChange} from '../events.js'
import {reference} from '../find.js'

/** Milliseconds: long enough to pass over a link, or to cross the gap between it and its preview. */
const openDelay = 150
const closeDelay = 250

/** Decides when a preview opens and closes. The code that draws it loads on first use. */
export function watchReferences(signal: AbortSignal): void {
  let current: {link: HTMLAnchorElement; preview: AbortController} | undefined
  let pressed: Element | null = null
  let timer = 0

  function close(): void {
    clearTimeout(timer)
    current?.preview.abort()
    current = undefined
  }

  function open(link: HTMLAnchorElement): void {
    clearTimeout(timer)
    if (link === current?.link) return
    close()
    const preview = new AbortController()
    current = {link, preview}
    // Whatever fails to load, the link still works.
    import('./show.js').then(({showPreview}) => showPreview(link, preview.signal)).catch(() => {})
  }

  function after(delay: number, action: () => void): void {
    clearTimeout(timer)
    timer = window.setTimeout(action, delay)
  }

  const inPreview = (target: EventTarget | null): boolean => !!closest(target, '.figure-preview')

  listen(signal, 'pointerover', (event) => {
    if (event.pointerType === 'touch') return
    const link = closest<HTMLAnchorElement>(event.target, reference)
    if (link && link !== closest(event.relatedTarget, reference)) after(openDelay, () => open(link))
    else if (inPreview(event.target)) clearTimeout(timer)
  })
  listen(signal, 'pointerout', ({target, relatedTarget}) => {
    const left = closest(target, `.figure-preview,${reference}`)
    if (!left || left.contains(relatedTarget as Node | null)) return
    if (current?.link.matches(':focus-visible')) clearTimeout(timer)
    else after(closeDelay, close)
  })

  // A click or a tap focuses the link too, but means to follow it.
  listen(signal, 'pointerdown', ({target}) => {
    pressed = closest(target, reference)
    if (!inPreview(target)) close()
  })
  listen(signal, 'focusin', ({target}) => {
    const link = closest<HTMLAnchorElement>(target, reference)
    if (link && link !== pressed) open(link)
    pressed = null
  })
  listen(signal, 'focusout', ({target, relatedTarget}) => {
    if (target === current?.link && !inPreview(relatedTarget)) close()
  })
  listen(signal, 'click', ({target}) => {
    // Later, because a link that has left the document is not followed.
    if (closest(target, 'a')) after(0, close)
  })
  listen(signal, 'keydown', ({key}) => {
    if (key === 'Escape') close()
  })
  onPageChange(signal, () => {
    if (current && !current.link.isConnected) close()
  })
  onAbort(signal, close)
}
