import type {Block} from '../render/messages'
import {carryFolds, noteFolds} from './folds'

/** Milliseconds of work, after which keys get their turn. */
const slice = 8

/** Characters of HTML. In a longer result, the browser lays out only the blocks that are in view. */
const longFrom = 100_000

function parse(html: string): Element {
  const holder = document.createElement('div')
  holder.innerHTML = html
  noteFolds(holder)
  return (holder.childNodes.length === 1 && holder.firstElementChild) || holder
}

/** Shows blocks in an element. One that has not changed stays as it is, and with it its scrolling, folds and players. */
export class Pane {
  readonly root: HTMLElement
  #shown: (Block & {element: Element})[] = []
  #updates = 0

  constructor(root: HTMLElement) {
    this.root = root
  }

  /** Resolves to `false` if a later call has overtaken this one. */
  async show(blocks: Block[]): Promise<boolean> {
    const update = ++this.#updates
    const kept = this.#match(blocks)
    const next: (Block & {element: Element})[] = []
    let since = performance.now()
    for (const [index, block] of blocks.entries()) {
      next.push({...block, element: kept[index] ?? parse(block.html)})
      if (performance.now() - since < slice) continue
      await new Promise((resolve) => setTimeout(resolve))
      if (update !== this.#updates) return false
      since = performance.now()
    }
    this.root.toggleAttribute('data-long', blocks.reduce((sum, {html}) => sum + html.length, 0) > longFrom)
    this.#place(next.map(({element}) => element))
    this.#shown = next
    return true
  }

  /** The element that a line of Markdown became. */
  elementAt(line: number): Element | undefined {
    const holding = this.#shown.findLast(({lines}) => lines && lines[0] <= line && line <= lines[1])
    // A footnote is shown far from where it was written.
    const footnotes = this.#shown.find(({element}) => element.matches('[data-footnotes]'))
    return (holding ?? footnotes ?? this.#shown.findLast(({lines}) => lines && lines[0] <= line))?.element
  }

  /** For each block, the element that already shows it. */
  #match(blocks: Block[]): (Element | undefined)[] {
    const shown = this.#shown
    // The end is matched first, so that a block that occurs twice is not taken from behind the edit.
    let tail = 0
    while (tail < Math.min(blocks.length, shown.length) && blocks.at(-1 - tail)?.html === shown.at(-1 - tail)?.html)
      tail++
    const spare = Map.groupBy(shown.slice(0, shown.length - tail), ({html}) => html)
    const head = blocks.slice(0, blocks.length - tail).map(({html}) => spare.get(html)?.shift())
    return [...head, ...shown.slice(shown.length - tail)].map((block) => block?.element)
  }

  #place(elements: Element[]): void {
    const {root} = this
    const staying = new Set(elements)
    const removed = Array.from(root.children).filter((element) => !staying.has(element))
    const added = elements.filter((element) => element.parentNode !== root)
    carryFolds(removed, added)
    // A new block is measured only when it comes into view. Until then, it is as high as the one that it replaces.
    if (root.hasAttribute('data-long') && added.length === removed.length) {
      const heights = removed.map((element) => element.clientHeight)
      for (const [index, element] of added.entries()) {
        ;(element as HTMLElement).style.containIntrinsicBlockSize = `auto ${heights[index]}px`
      }
    }
    for (const element of removed) element.remove()
    let cursor = root.firstElementChild
    for (const element of elements) {
      if (element === cursor) cursor = cursor.nextElementSibling
      else root.insertBefore(element, cursor)
    }
  }
}
