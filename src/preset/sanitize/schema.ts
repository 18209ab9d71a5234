import {defaultSchema, type Schema} from 'hast-util-sanitize'
import type {Allowed, Definition} from './allowed.js'
import {katexElements, mathElements} from './katex.js'
import {presetElements} from './preset.js'

/**
 * A browser reads an iframe's content as text up to `</iframe`, even in what we hold for an attribute. Misplaced SVG or
 * MathML can give an iframe elements for children, so no attribute may hold those characters.
 */
const noEndTag = String.raw`^(?![^]*<\/[Ii][Ff][Rr][Aa][Mm][Ee])`
const anyText = new RegExp(noEndTag)

function guarded(definition: Definition): Exclude<Definition, string> {
  const [name, ...values] = typeof definition === 'string' ? [definition] : definition
  if (values.length === 0) return [name, anyText]
  return [
    name,
    ...values.map((value) =>
      value instanceof RegExp ? new RegExp(`${noEndTag}(?:${value.source})`, value.flags) : value
    )
  ]
}

/** The sanitiser reads only the first definition of an attribute, so those of one name become one. */
function merge(...sources: Allowed[]): Allowed {
  const merged: Record<string, Exclude<Definition, string>[]> = {}
  for (const [element, definitions] of sources.flatMap((source) => Object.entries(source))) {
    merged[element] ??= []
    for (const [name, ...values] of definitions.map(guarded)) {
      const earlier = merged[element].find(([other]) => other === name)
      if (earlier) earlier.push(...values)
      else merged[element].push([name, ...values])
    }
  }
  return merged
}

function createSchema(): Schema {
  const {tagNames, attributes, ancestors, protocols} = defaultSchema
  return {
    ...defaultSchema,
    tagNames: [...new Set([...(tagNames ?? []), ...Object.keys(presetElements), ...Object.keys(katexElements)])],
    attributes: merge(attributes ?? {}, presetElements, katexElements),
    ancestors: {
      ...ancestors,
      ...Object.fromEntries(mathElements.map((name) => [name, ['math']])),
      math: ['span'],
      svg: ['span'],
      path: ['svg'],
      line: ['svg'],
      iframe: ['div', 'figure']
    },
    protocols: {...protocols, dataUrl: ['http', 'https']}
  }
}

/** A whole schema for rehype-sanitize or remark-html: their default, and what the preset writes. */
export const sanitizeSchema: Schema = /* @__PURE__ */ createSchema()
