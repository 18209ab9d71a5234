import type {Element, Root} from 'hast'
import {visit} from 'unist-util-visit'

/** A URL with no scheme and no host. */
export interface LocalUrl {
  /** Still percent-encoded. */
  path: string
  /** The query and the fragment. */
  suffix: string
  element: Element
  /** Of the element, or of the last one before it that has one. */
  place: Element['position']
}

const isLocal = (url: string): boolean => !/^(?:[a-z][a-z\d+.-]*:|\/\/|[#?]|$)/i.test(url)

/** Calls `change` for each local URL, and puts what it returns in the URL's place. */
export function visitLocalUrls(content: Root, change: (url: LocalUrl) => string | undefined): void {
  let place: Element['position']
  visit(content, 'element', (element) => {
    const {properties} = element
    place = element.position ?? place
    function changed(url: string): string {
      const [, path = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? []
      return (isLocal(url) ? change({path, suffix, element, place}) : undefined) ?? url
    }
    for (const key of ['href', 'src', 'poster', 'data']) {
      const url = properties[key]
      if (typeof url === 'string') properties[key] = changed(url)
    }
    if (typeof properties.srcSet !== 'string') return
    // Each candidate is a URL, which may hold commas but not end in one, and then its size.
    properties.srcSet = properties.srcSet.replace(
      /([^\s,](?:\S*[^\s,])?)([^,]*)/g,
      (_, url: string, size: string) => changed(url) + size
    )
  })
}
