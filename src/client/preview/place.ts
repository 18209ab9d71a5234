/** Pixels kept free around a preview. */
const margin = 8

const clamp = (value: number, most: number): number => Math.max(margin, Math.min(value, most))

/** Puts the preview below its link, or above if it has more room there, and always inside the viewport. */
export function place(preview: HTMLElement, link: Element): void {
  const {style, scrollTop} = preview
  const width = Math.min(document.documentElement.clientWidth, innerWidth)
  const height = Math.min(document.documentElement.clientHeight, innerHeight)
  const anchor = link.getBoundingClientRect()
  const below = height - anchor.bottom - 2 * margin
  const above = anchor.top - 2 * margin

  style.visibility = anchor.bottom < 0 || anchor.top > height ? 'hidden' : ''
  style.maxHeight = ''
  const goesBelow = preview.offsetHeight <= below || below >= above
  style.maxHeight = `${Math.min(goesBelow ? below : above, height - 2 * margin)}px`
  preview.scrollTop = scrollTop
  // Chromium contains the wheel even in a box that has nothing to scroll.
  style.overscrollBehaviorY = preview.scrollHeight > preview.clientHeight ? 'contain' : ''

  const box = preview.getBoundingClientRect()
  const top = goesBelow ? anchor.bottom + margin : anchor.top - margin - box.height
  style.top = `${clamp(top, height - margin - box.height)}px`
  style.left = `${clamp(anchor.left + (anchor.width - box.width) / 2, width - margin - box.width)}px`
}
