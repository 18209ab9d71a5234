import {writingOf} from '../copy.js'
import {listen, onAbort} from '../events.js'
import {findFragment} from '../find.js'
import {contentFor} from './content.js'
import {scrollByKeys} from './keys.js'
import {pageOf} from './pages.js'
import {place} from './place.js'

function describe(link: Element, preview: Element, signal: AbortSignal): void {
  if (link.hasAttribute('aria-describedby')) return
  link.setAttribute('aria-describedby', preview.id)
  onAbort(signal, () => link.removeAttribute('aria-describedby'))
}

function follow(link: Element, preview: HTMLElement, signal: AbortSignal): void {
  const update = (): void => place(preview, link)
  // An image or a font that arrives later changes the size.
  const sizes = new ResizeObserver(() => requestAnimationFrame(update))
  sizes.observe(preview)
  onAbort(signal, () => sizes.disconnect())
  addEventListener('resize', update, {signal})
  listen(signal, 'scroll', ({target}) => {
    if (!preview.contains(target as Node)) update()
  })
  update()
}

/** In a formula that is higher than its preview, the row must not be out of sight. */
function showMarkedRow(preview: HTMLElement): void {
  const row = preview.querySelector('[data-marked]')?.getBoundingClientRect()
  if (row)
    preview.scrollTop += row.top + row.height / 2 - preview.getBoundingClientRect().top - preview.clientHeight / 2
}

/** Shows the target of `link` until `signal` aborts. Shows nothing if it cannot be found. */
export async function showPreview(link: HTMLAnchorElement, signal: AbortSignal): Promise<void> {
  const page = await pageOf(link)
  const target = page && findFragment(page.content, link.hash)
  if (!target || signal.aborted || !link.isConnected) return

  const preview = Object.assign(document.createElement('div'), writingOf(link), {
    id: 'figura-preview',
    className: 'figure-preview',
    role: 'tooltip',
    popover: 'manual'
  })
  preview.append(...contentFor(target, page.base))
  document.body.append(preview)
  onAbort(signal, () => preview.remove())
  // Without popovers it is still a fixed box.
  preview.showPopover?.()
  describe(link, preview, signal)
  follow(link, preview, signal)
  showMarkedRow(preview)
  scrollByKeys(link, preview, signal)
}
