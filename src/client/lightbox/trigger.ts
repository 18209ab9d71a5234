import {closest, isPlain, listen} from '../events.js'
import {findAll} from '../find.js'
import {keepMarked} from '../marks.js'
import type {ClientOptions} from '../options.js'
import {zoomable} from './images.js'

let loaded: typeof import('./show.js') | undefined

const relayStep = (event: PopStateEvent): void => loaded?.onHistoryStep(event)

/** Makes each figure's image a button that opens the lightbox, whose code loads on first use. */
export function watchImages(signal: AbortSignal, words: ClientOptions['words']): void {
  // Added now and once for all, since Chromium calls a window's listeners in order and this must precede a router's.
  addEventListener('popstate', relayStep, true)

  keepMarked(signal, {tabindex: '0', role: 'button', 'aria-haspopup': 'dialog'}, () => {
    const images = findAll<HTMLImageElement>(zoomable)
    for (const image of images) {
      if (image.alt || image.ariaLabel) continue
      import('./words.js').then(({nameImage}) => nameImage(image, signal, words)).catch(() => {})
    }
    return images
  })

  function open(event: MouseEvent | KeyboardEvent): void {
    const image = closest<HTMLImageElement>(event.target, zoomable)
    if (!image || !isPlain(event)) return
    event.preventDefault()
    import('./show.js')
      .then((lightbox) => {
        loaded = lightbox
        lightbox.showLightbox(image, signal, words)
      })
      .catch(() => {})
  }

  listen(signal, 'click', open)
  listen(signal, 'keydown', (event) => {
    if (event.key === 'Enter' || event.key === ' ') open(event)
  })
}
