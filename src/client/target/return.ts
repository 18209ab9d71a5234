// Back leads to the sentence that was left. Docusaurus scrolls to the address's fragment instead:
// https://github.com/facebook/docusaurus/blob/v3.9.2/packages/docusaurus/src/client/ClientLifecyclesDispatcher.tsx
import {closest, listen, onAbort} from '../events.js'
import {findAll} from '../find.js'
import {keepInPlace} from '../keep-in-place.js'
import {unfold} from './arrive.js'

/** A link as it was when it was followed, and the history entry that it was followed from. */
export interface Departure {
  link: HTMLAnchorElement
  top: number
  address: string
  state: unknown
}

/** A router makes the page anew, so the link is described and not held. */
interface Place {
  href: string
  sentence: string | undefined
  /** Among the links that fit this description. */
  index: number
  top: number
}

/** Browsers keep 50 entries. */
const limit = 50
const places = new Map<string, Place>()
let watching: AbortSignal | undefined

/** Routers tell two visits to one address apart by a key in the state. */
const entryOf = (address: string, state: unknown): string => `${(state as {key?: unknown} | null)?.key} ${address}`

const sentenceOf = (link: Element): string | undefined => link.parentElement?.textContent.slice(0, 200)

const linksLike = (href: string, sentence: string | undefined): HTMLAnchorElement[] =>
  findAll<HTMLAnchorElement>('a').filter((link) => link.href === href && sentenceOf(link) === sentence)

function returnToPlace(signal: AbortSignal): void {
  const entry = entryOf(location.href, history.state)
  const place = places.get(entry)
  if (!place) return
  places.delete(entry)
  let link: Element | undefined
  keepInPlace(signal, () => {
    if (!link?.isConnected) link = linksLike(place.href, place.sentence)[place.index]
    if (link && !link.closest('summary')) unfold(link)
    return link && link.getBoundingClientRect().top - place.top
  })
}

function watch(signal: AbortSignal): void {
  watching = signal
  addEventListener('popstate', () => returnToPlace(signal), {signal})
  // A link to a fragment fires `popstate` too, and leads to its target even if that address was left before.
  listen(signal, 'click', ({target}) => {
    const href = closest<HTMLAnchorElement>(target, 'a')?.href
    if (href) places.delete(entryOf(href, null))
  })
  onAbort(signal, () => places.clear())
}

export function remember({link, top, address, state}: Departure, signal: AbortSignal): void {
  if (signal.aborted || link.href === address) return
  if (watching !== signal) watch(signal)
  const {href} = link
  const sentence = sentenceOf(link)
  const index = Math.max(0, linksLike(href, sentence).indexOf(link))
  places.set(entryOf(address, state), {href, sentence, index, top})
  for (const old of Array.from(places.keys()).slice(0, -limit)) places.delete(old)
}
