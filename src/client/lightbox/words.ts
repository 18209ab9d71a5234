import {type ViewerWords, viewerWords} from '../../core/locales/viewer.js'
import {writingOf} from '../copy.js'
import {onAbort} from '../events.js'
import type {ClientOptions} from '../options.js'

export function wordsFor(image: Element, own: ClientOptions['words']): ViewerWords {
  return {...viewerWords(writingOf(image).lang), ...own}
}

/** Names an image that has no alt text, since it is now a button. */
export function nameImage(image: Element, signal: AbortSignal, own: ClientOptions['words']): void {
  if (signal.aborted || image.ariaLabel) return
  image.ariaLabel = wordsFor(image, own).enlarge
  onAbort(signal, () => image.removeAttribute('aria-label'))
}
