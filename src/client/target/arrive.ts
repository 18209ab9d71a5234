/** Opens the folded asides that hide `element`, and tells whether there were any. */
export function unfold(element: Element): boolean {
  const fold = element.parentElement?.closest('details:not([open]):has(> .aside-title)')
  if (!fold) return false
  fold.setAttribute('open', '')
  unfold(fold)
  return true
}

/** Shows the target of a link. A browser unfolds it when it follows the link itself, and a router does not. */
export function arriveAt(target: Element): void {
  target.querySelector(':scope.aside > details')?.setAttribute('open', '')
  if (unfold(target)) target.scrollIntoView()
}
