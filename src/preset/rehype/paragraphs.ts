import type {Element, Parents} from 'hast'
import {isElement} from './elements.js'

// Not `trim`: a no-break space was put there on purpose.
const isSpace = (character: string): boolean => ' \t\n\f\r'.includes(character)

function trim({children}: Element): void {
  for (let first = children[0]; first?.type === 'text'; first = children[0]) {
    first.value = first.value.replace(/^[ \t\n\f\r]+/, '')
    if (first.value) break
    children.shift()
  }
  for (let last = children.at(-1); last?.type === 'text'; last = children.at(-1)) {
    let end = last.value.length
    while (end > 0 && isSpace(last.value.charAt(end - 1))) end--
    last.value = last.value.slice(0, end)
    if (last.value) break
    children.pop()
  }
}

/** Trims each paragraph, and drops it if it is then empty and no link can point at it. */
export function tidyParagraphs(parent: Parents): void {
  parent.children = parent.children.filter((child) => {
    if ('children' in child && !isElement(child, 'pre')) tidyParagraphs(child)
    if (!isElement(child, 'p')) return true
    trim(child)
    return child.children.length > 0 || child.properties.id !== undefined
  }) as typeof parent.children
}
