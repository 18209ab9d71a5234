/** A site can replace the class, and a captioned quote has no kind. */
export const figure = 'figure:is(.figure-container,[data-kind])'

export const heading = 'h1,h2,h3,h4,h5,h6'

/** A cross-reference, or a citation's link to its entry. */
export const reference = ':is(a.figure-ref[href],.citation a[href*="#"]):not(.figure-preview *,.figure-lightbox *)'

export function findAll<Found extends Element = HTMLElement>(selector: string, root: ParentNode = document): Found[] {
  return Array.from(root.querySelectorAll<Found>(selector))
}

/** The element that a URL's `#fragment` names. */
export function findFragment(page: Document, hash: string): HTMLElement | null {
  const id = hash.slice(1)
  try {
    return page.getElementById(id) ?? page.getElementById(decodeURIComponent(id))
  } catch {
    return null
  }
}
