export interface Point {
  x: number
  y: number
}

const greatestScale = 8

const centreOf = ({x, y, width, height}: DOMRect): Point => ({x: x + width / 2, y: y + height / 2})

/** Keeps a picture of `size` over all of its stage, or inside it if it is smaller. `start` is its centre, unmoved. */
function limit(shift: number, size: number, start: number, stage: number): number {
  const room = Math.abs(size - stage) / 2
  const toMiddle = stage / 2 - start
  return Math.max(toMiddle - room, Math.min(shift, toMiddle + room))
}

/** Scales and moves the image that stands in `stage`. Points are in the viewport's coordinates. */
export class Zoom {
  #scale = 1
  #shift: Point = {x: 0, y: 0}
  readonly #stage: HTMLElement

  constructor(stage: HTMLElement) {
    this.#stage = stage
  }

  get isZoomed(): boolean {
    return this.#scale > 1
  }

  get #image(): HTMLImageElement {
    return this.#stage.firstElementChild as HTMLImageElement
  }

  /** The picture without the empty bands that `object-fit` leaves in the image's box. */
  get #picture(): DOMRect {
    const {naturalWidth, naturalHeight} = this.#image
    const box = this.#image.getBoundingClientRect()
    const ratio = naturalWidth / naturalHeight || box.width / box.height
    const width = Math.min(box.width, box.height * ratio)
    const {x, y} = centreOf(box)
    return new DOMRect(x - width / 2, y - width / ratio / 2, width, width / ratio)
  }

  covers({x, y}: Point): boolean {
    const {left, right, top, bottom} = this.#picture
    return x >= left && x <= right && y >= top && y <= bottom
  }

  /** Scales by `factor`, and brings what was at `from` to `to`. */
  change(factor: number, from: Point = centreOf(this.#stage.getBoundingClientRect()), to: Point = from): void {
    const scale = Math.max(1, Math.min(this.#scale * factor, greatestScale))
    const growth = scale / this.#scale
    const picture = this.#picture
    const centre = centreOf(picture)
    const stage = this.#stage.getBoundingClientRect()
    const along = (axis: 'x' | 'y', side: 'width' | 'height'): number => {
      const start = centre[axis] - this.#shift[axis]
      const wanted = to[axis] + (centre[axis] - from[axis]) * growth - start
      return limit(wanted, picture[side] * growth, start - stage[axis], stage[side])
    }
    this.#set(scale, {x: along('x', 'width'), y: along('y', 'height')})
  }

  pan(x: number, y: number): void {
    this.change(1, {x: 0, y: 0}, {x, y})
  }

  reset(): void {
    this.#set(1, this.#shift)
  }

  #set(scale: number, shift: Point): void {
    this.#scale = scale
    this.#shift = this.isZoomed ? shift : {x: 0, y: 0}
    this.#image.style.transform = this.isZoomed ? `translate(${shift.x}px, ${shift.y}px) scale(${scale})` : ''
    this.#stage.toggleAttribute('data-zoomed', this.isZoomed)
  }
}
