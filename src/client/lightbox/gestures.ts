import {closest} from '../events.js'
import type {Point, Zoom} from './zoom.js'

/** Pixels: how far a finger must travel for a swipe, may slip in a tap, and may land from the tap before. */
const swipeLength = 50
const slip = 10
const doubleTapReach = 40
const doubleTapMilliseconds = 400
const doubleTapScale = 2.5
const keyScale = 1.5
const keyPixels = 60

const arrows: Record<string, Point> = {
  ArrowLeft: {x: -1, y: 0},
  ArrowRight: {x: 1, y: 0},
  ArrowUp: {x: 0, y: -1},
  ArrowDown: {x: 0, y: 1}
}

const pointOf = ({clientX, clientY}: MouseEvent): Point => ({x: clientX, y: clientY})
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y)
const between = (a: Point, b: Point): Point => ({x: (a.x + b.x) / 2, y: (a.y + b.y) / 2})

/** `move` is called with 1 to ask for the picture on the right, and with -1 for that on the left. */
export function watchKeys(dialog: HTMLElement, zoom: Zoom, move: (step: number) => void): void {
  dialog.addEventListener('keydown', (event) => {
    // With these, an arrow is the browser's Back or Forward, and a plus is its own zoom.
    if (event.altKey || event.metaKey || event.ctrlKey) return
    const arrow = arrows[event.key]
    if (event.key === '+' || event.key === '=') zoom.change(keyScale)
    else if (event.key === '-') zoom.change(1 / keyScale)
    else if (arrow && zoom.isZoomed) zoom.pan(-arrow.x * keyPixels, -arrow.y * keyPixels)
    else if (arrow?.x) move(arrow.x)
    else return
    event.preventDefault()
  })
}

/** Pinches, drags, swipes and double taps. The click that ends one of them goes no further. */
export function watchPointers(dialog: HTMLElement, zoom: Zoom, move: (step: number) => void): void {
  const pointers = new Map<number, Point>()
  let start: Point = {x: 0, y: 0}
  let gesture: 'tap' | 'drag' | 'pinch' = 'tap'
  let endsInClick = true
  let lastTap: (Point & {time: number}) | undefined

  function tap(point: Point, time: number): void {
    const isDouble = lastTap && time - lastTap.time < doubleTapMilliseconds && distance(lastTap, point) < doubleTapReach
    lastTap = isDouble ? undefined : {...point, time}
    if (isDouble && zoom.isZoomed) zoom.reset()
    else if (isDouble) zoom.change(doubleTapScale, point)
  }

  dialog.addEventListener('pointerdown', (event) => {
    if (event.isPrimary) pointers.clear()
    pointers.set(event.pointerId, pointOf(event))
    start = pointOf(event)
    gesture = pointers.size > 1 ? 'pinch' : 'tap'
    endsInClick = true
  })

  dialog.addEventListener('pointermove', (event) => {
    const before = pointers.get(event.pointerId)
    if (!before || !event.buttons) return
    const now = pointOf(event)
    const other = Array.from(pointers).find(([id]) => id !== event.pointerId)?.[1]
    pointers.set(event.pointerId, now)
    if (gesture === 'tap' && distance(start, now) > slip) gesture = 'drag'
    if (other) {
      zoom.change(distance(now, other) / distance(before, other) || 1, between(before, other), between(now, other))
    } else if (zoom.isZoomed) zoom.change(1, before, now)
  })

  // Chromium would start a fling that moves nothing, and spend the next tap on stopping it.
  dialog.addEventListener('touchmove', (event) => zoom.isZoomed && event.preventDefault(), {passive: false})

  dialog.addEventListener('pointercancel', ({pointerId}) => pointers.delete(pointerId))
  dialog.addEventListener('pointerup', (event) => {
    if (!pointers.delete(event.pointerId)) return
    const end = pointOf(event)
    const isTouch = event.pointerType !== 'mouse'
    const sideways = start.x - end.x
    if (gesture === 'tap') {
      // The first tap of two must not close the lightbox.
      endsInClick = !isTouch || !!closest(event.target, 'button, figcaption') || !zoom.covers(end)
      if (!endsInClick) tap(end, event.timeStamp)
      return
    }
    endsInClick = false
    const isSwipe = Math.abs(sideways) > Math.max(swipeLength, Math.abs(start.y - end.y))
    if (gesture === 'drag' && isTouch && isSwipe && !zoom.isZoomed) move(Math.sign(sideways))
  })

  // A key's click has no `detail`, and ends no gesture.
  dialog.addEventListener('click', (event) => endsInClick || !event.detail || event.stopPropagation(), {capture: true})
}

/** On a page that the reader has pinched larger, fingers are left to the browser, or the buttons could not be reached. */
export function yieldToPageZoom(dialog: HTMLElement, signal: AbortSignal): void {
  const update = (): boolean => dialog.toggleAttribute('data-page-zoomed', (visualViewport?.scale ?? 1) > 1.01)
  visualViewport?.addEventListener('resize', update, {signal})
  update()
}
