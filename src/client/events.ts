/** Listens on the document, which outlasts client-side navigation, and before the site can stop the event. */
export function listen<Type extends keyof DocumentEventMap>(
  signal: AbortSignal,
  type: Type,
  listener: (event: DocumentEventMap[Type]) => void
): void {
  document.addEventListener(type, listener, {signal, capture: true})
}

export function onAbort(signal: AbortSignal, undo: () => void): void {
  signal.addEventListener('abort', undo)
}

export function closest<Found extends HTMLElement>(target: EventTarget | null, selector: string): Found | null {
  return target instanceof Element ? target.closest<Found>(selector) : null
}

/** With a modifier key, the reader is asking the browser for something else. */
export function isPlain(event: MouseEvent | KeyboardEvent): boolean {
  return !(event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
}

/** Calls `update` now, and again soon after the page's content or layout may have changed. */
export function onPageChange(signal: AbortSignal, update: () => void): void {
  let timer = 0
  const schedule = (): void => {
    timer ||= window.setTimeout(() => {
      timer = 0
      update()
    }, 50)
  }
  const mutations = new MutationObserver((records) => {
    // Otherwise each key in an editor would cost a search of the whole page.
    if (records.some(({target}) => !closest(target, '[contenteditable=true]'))) schedule()
  })
  const sizes = new ResizeObserver(schedule)
  mutations.observe(document, {childList: true, subtree: true})
  sizes.observe(document.documentElement)
  for (const type of ['click', 'load', 'toggle', 'transitionend'] as const) listen(signal, type, schedule)
  for (const type of ['hashchange', 'popstate', 'contentvisibilityautostatechange']) {
    addEventListener(type, schedule, {signal, capture: true})
  }
  document.fonts.addEventListener('loadingdone', schedule, {signal})
  onAbort(signal, () => {
    clearTimeout(timer)
    mutations.disconnect()
    sizes.disconnect()
  })
  update()
}
