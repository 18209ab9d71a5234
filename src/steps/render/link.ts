// An ordinary link to a label as it was written leads to the id that we made of it.
import type {Target} from '../../core/model/targets.js'
import {decodeFragment, encodeFragment, inNamespace} from '../../core/page/ids.js'
import {getAttribute, isAuthoredElement, setAttribute} from '../../core/tree/authored-element.js'
import type {Content} from '../../core/tree/nodes.js'
import type {Renderer} from './renderer.js'

function onlyId(targets: Target[]): string | undefined {
  const ids = new Set(targets.map(({id}) => id))
  return ids.size === 1 ? [...ids][0] : undefined
}

function idOnPage(written: string, {page, resolver: {catalogue}}: Renderer): string | undefined {
  if (page.takenIds.has(written) || catalogue.byId(written) || written === 'top') return undefined
  const namespaced = inNamespace(written, page.options)
  if (page.takenIds.has(namespaced) || catalogue.byId(namespaced)) return namespaced
  const id = onlyId(catalogue.named(written, 'page'))
  // A later plugin may give a heading this id, and an anchor may have it as its name.
  const isTaken = (): boolean =>
    catalogue.find({kind: 'section', tag: written}).targets.some((each) => !each.page && each.id === undefined) ||
    ['"', "'"].some((quote) => page.source.text.includes(`name=${quote}${written}${quote}`))
  return id && !isTaken() ? id : undefined
}

/** `other.md#fig:a`. Only the site's index can tell that from an id which is spelt so. */
function idElsewhere(written: string, {resolver: {catalogue}}: Renderer): string | undefined {
  return written.includes(':') && catalogue.split(written) ? onlyId(catalogue.named(written)) : undefined
}

function redirected(url: string, renderer: Renderer): string | undefined {
  const hash = url.indexOf('#')
  if (hash === -1 || hash === url.length - 1 || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return undefined
  const written = decodeFragment(url.slice(hash + 1))
  const id = hash === 0 ? idOnPage(written, renderer) : renderer.page.options.site && idElsewhere(written, renderer)
  return id && id !== written ? url.slice(0, hash + 1) + encodeFragment(id) : undefined
}

export function redirectLink(node: Content, renderer: Renderer): void {
  if (node.type === 'link' || node.type === 'definition') node.url = redirected(node.url, renderer) ?? node.url
  else if (isAuthoredElement(node) && node.name === 'a') {
    const href = redirected(getAttribute(node, 'href') ?? '', renderer)
    if (href) setAttribute(node, 'href', href)
  }
}
