import {copy} from '../copy.js'
import {findAll} from '../find.js'

/** How far a bitmap may be stretched beyond its own size, or its size on the page. */
const greatestZoom = 2

function enlarge(image: HTMLImageElement): HTMLImageElement {
  const large = Object.assign(new Image(), {alt: image.alt, referrerPolicy: image.referrerPolicy, draggable: false})
  large.crossOrigin = image.crossOrigin
  // In a picture, the browser has already chosen among the sources.
  if (image.srcset && !image.closest('picture')) Object.assign(large, {sizes: '100vw', srcset: image.srcset})
  large.src = image.currentSrc || image.src
  // On a low screen, the stylesheet keeps it at least this high.
  large.style.setProperty('--figura-height-on-page', `${image.getBoundingClientRect().height}px`)
  if (!/\.svg\b|^data:image\/svg/i.test(large.src)) {
    const limit = (): void => {
      large.style.maxWidth = `${greatestZoom * Math.max(large.naturalWidth, image.width)}px`
    }
    large.addEventListener('load', limit)
    if (large.complete) limit()
  }
  return large
}

/** The captions of the figures around an image, from the outside in: a group's, then its subfigure's. */
function captionsOf(element: Element): Element[] {
  const figure = element.parentElement?.closest('figure')
  return figure ? [...captionsOf(figure), ...findAll(':scope > figcaption', figure)] : []
}

/** What the lightbox shows for an image: a large copy, and its caption if it has one. */
export function slideOf(image: HTMLImageElement): Element[] {
  const caption = document.createElement('figcaption')
  for (const {childNodes} of captionsOf(image)) {
    caption.appendChild(document.createElement('div')).append(...copy(childNodes, document.baseURI))
  }
  return caption.hasChildNodes() ? [enlarge(image), caption] : [enlarge(image)]
}
