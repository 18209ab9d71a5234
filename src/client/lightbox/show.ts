import {writingOf} from '../copy.js'
import {closest, isPlain, onPageChange} from '../events.js'
import {findAll} from '../find.js'
import type {ClientOptions} from '../options.js'
import {button} from './controls.js'
import {watchKeys, watchPointers, yieldToPageZoom} from './gestures.js'
import {addEntry, leaveEntry} from './history.js'
import {zoomable} from './images.js'
import {slideOf} from './slide.js'
import {wordsFor} from './words.js'
import {Zoom} from './zoom.js'

export {onHistoryStep} from './history.js'

/** Leaves out the other image of a light and dark pair, and those in a closed tab or fold. */
const isShown = (image: Element): boolean => image.checkVisibility?.() ?? image.getClientRects().length > 0

/** Opens the dialog at `opener`, and returns a function that closes it. It does so by itself if the page goes. */
function openDialog(opener: HTMLImageElement, signal: AbortSignal, own: ClientOptions['words']): () => void {
  const words = wordsFor(opener, own)
  const images = findAll<HTMLImageElement>(zoomable).filter(isShown)
  const dialog = Object.assign(document.createElement('dialog'), writingOf(opener), {
    className: 'figure-lightbox',
    ariaLabel: words.enlarge
  })
  const figure = Object.assign(document.createElement('figure'), {ariaLive: 'polite'})
  const count = document.createElement('span')
  const zoom = new Zoom(figure)
  const open = new AbortController()
  let index = images.indexOf(opener)

  function move(step: number): void {
    index = (index + step + images.length) % images.length
    const hadFocus = figure.contains(document.activeElement)
    figure.replaceChildren(...slideOf(images[index] ?? opener))
    figure.scrollTop = 0
    zoom.reset()
    count.textContent = `${index + 1} / ${images.length}`
    if (hadFocus) dialog.querySelector('button')?.focus()
  }

  function close(): void {
    if (open.signal.aborted) return
    open.abort()
    dialog.close()
    dialog.remove()
    document.documentElement.removeAttribute('data-figura-lightbox')
    opener.focus({preventScroll: true})
    leaveEntry()
  }

  function onClick(event: MouseEvent): void {
    const link = closest<HTMLAnchorElement>(event.target, 'a[href]')
    if (link && isPlain(event) && !link.target && !link.hasAttribute('download')) {
      // The link is followed from the page's own entry in the history, so that Back leads to the page.
      event.preventDefault()
      close()
      leaveEntry(() => location.assign(link.href))
    } else if (!closest(event.target, 'button, figcaption, dialog > span')) close()
  }

  dialog.append(button('close', words.close, close), figure)
  if (images.length > 1) {
    dialog.append(
      button('previous', words.previous, () => move(-1)),
      count,
      button('next', words.next, () => move(1))
    )
  }
  const moveSideways = (step: number): void => move(dialog.dir === 'rtl' ? -step : step)
  watchKeys(dialog, zoom, moveSideways)
  watchPointers(dialog, zoom, moveSideways)
  yieldToPageZoom(dialog, open.signal)
  dialog.addEventListener('cancel', close)
  dialog.addEventListener('close', close)
  dialog.addEventListener('click', onClick)
  addEventListener('resize', () => zoom.reset(), {signal: open.signal})
  signal.addEventListener('abort', close, {signal: open.signal})

  move(0)
  document.body.append(dialog)
  document.documentElement.setAttribute('data-figura-lightbox', '')
  dialog.showModal()
  onPageChange(open.signal, () => {
    if (!opener.isConnected) close()
  })
  return close
}

/** Opens the lightbox at `opener`, until the reader closes it, `signal` aborts or the page goes. */
export function showLightbox(opener: HTMLImageElement, signal: AbortSignal, words: ClientOptions['words']): void {
  if (signal.aborted || document.querySelector('.figure-lightbox')) return
  let close = openDialog(opener, signal, words)
  addEntry(
    {
      close: () => close(),
      reopen() {
        if (opener.isConnected) close = openDialog(opener, signal, words)
        return opener.isConnected
      }
    },
    signal
  )
}
