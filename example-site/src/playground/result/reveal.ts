import {openFoldsAround} from './folds'

/** In a long result, blocks get their true heights only as they come into view, which takes a few frames. */
function bringIntoView(root: HTMLElement, element: Element, framesLeft = 6): void {
  if (!element.isConnected) return
  root.scrollTop += element.getBoundingClientRect().top - root.getBoundingClientRect().top - root.clientHeight / 4
  if (framesLeft > 0) requestAnimationFrame(() => bringIntoView(root, element, framesLeft - 1))
}

/** Brings `element` into view and marks it as the browser script marks a reference's target. */
export function reveal(root: HTMLElement, element: Element): void {
  root.querySelector('[data-figura-target]')?.removeAttribute('data-figura-target')
  openFoldsAround(element)
  // Scrolling computes the styles, so the mark plays anew on the same element too.
  bringIntoView(root, element)
  element.setAttribute('data-figura-target', '')
}

/** The innermost paragraph, cell or formula of `block` that shows `text`, or else the block. */
export function partShowing(block: Element, text: string): Element {
  const parts = Array.from(block.querySelectorAll('p, li, td, th, figcaption, summary, .katex-error'))
  const showing = parts.filter((part) => text && part.textContent.includes(text))
  return showing.find((part, index) => !part.contains(showing[index + 1] ?? null)) ?? block
}

function targetOf(link: HTMLAnchorElement, root: HTMLElement): HTMLElement | undefined {
  const hash = link.hash.slice(1)
  // The sanitiser prefixes every id, and a link in raw HTML does not know.
  const wanted = [hash, `user-content-${hash}`]
  return Array.from(root.querySelectorAll<HTMLElement>('[id]')).find(
    ({id}) => wanted.includes(id) || wanted.includes(encodeURI(id))
  )
}

/** Follows links into the result, from previews and the lightbox too, and leaves the address to shared links. */
export function followLinksInPlace(root: HTMLElement, signal: AbortSignal): void {
  function follow(event: MouseEvent): void {
    const link = event.target instanceof Element ? event.target.closest('a') : null
    if (!link || !(root.contains(link) || link.closest('.figure-preview, .figure-lightbox'))) return
    if (!link.href.startsWith(`${location.href.split('#')[0]}#`)) return
    event.preventDefault()
    link.closest('dialog')?.close()
    const target = targetOf(link, root)
    if (!target) return
    reveal(root, target)
    if (target.tabIndex < 0) target.tabIndex = -1
    target.focus({preventScroll: true})
  }
  addEventListener('click', follow, {signal, capture: true})
}
