// The tag, classes and style that a node of KaTeX's tree stands for.
import type {KatexNode} from './tree.js'

export const svgNamespace = 'http://www.w3.org/2000/svg'

export function tagOf({type, classes, attributes}: KatexNode): string {
  return type ?? (!classes ? 'svg' : attributes?.href === undefined ? 'span' : 'a')
}

export function classesOf({classes = []}: KatexNode): string[] {
  const tidy = classes.every((name) => name && !name.includes(' '))
  return tidy ? classes.slice() : (classes.join(' ').match(/\S+/g)?.slice() ?? [])
}

/** It holds only the names that KaTeX itself uses. */
const hyphenated = new Map<string, string>()

export function hyphenate(camelCase: string): string {
  let name = hyphenated.get(camelCase)
  if (!name) {
    name = camelCase.replace(/[A-Z]/g, '-$&').toLowerCase()
    hyphenated.set(camelCase, name)
  }
  return name
}

export function styleOf({style, italic, text}: KatexNode): string {
  let css = text !== undefined && italic && italic > 0 ? `margin-right:${Number(italic.toFixed(4))}em;` : ''
  for (const key in style) if (style[key] !== undefined) css += `${hyphenate(key)}:${style[key]};`
  return css
}
