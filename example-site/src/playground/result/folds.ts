/** Whether each fold was written as open. */
const written = new WeakMap<HTMLDetailsElement, boolean>()

const foldsIn = (element: Element): HTMLDetailsElement[] => [
  ...(element instanceof HTMLDetailsElement ? [element] : []),
  ...Array.from(element.querySelectorAll('details'))
]

const titleOf = (fold: Element): string | undefined => fold.querySelector('summary')?.textContent

export function noteFolds(element: Element): void {
  for (const fold of foldsIn(element)) written.set(fold, fold.open)
}

/** A fold that the reader has opened or closed stays so when its block is rendered anew. */
export function carryFolds(removed: Element[], added: Element[]): void {
  const [before, after] = [removed.flatMap(foldsIn), added.flatMap(foldsIn)]
  for (const [index, fold] of before.entries()) {
    if (fold.open === written.get(fold)) continue
    const successor =
      before.length === after.length ? after[index] : after.find((each) => titleOf(each) === titleOf(fold))
    if (successor) successor.open = fold.open
  }
}

export function openFoldsAround(element: Element): void {
  element.querySelector(':scope.aside > details')?.setAttribute('open', '')
  for (let fold = element.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null) {
    fold.open = true
  }
}
