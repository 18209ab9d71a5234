import {decodeString} from 'micromark-util-decode-string'

/** pandoc's `{#id .class name=value}`. */
export interface AttributeList {
  id?: string
  classes: string[]
  values: Map<string, string>
  /** How many characters it took. */
  length: number
}

/** No list is longer, which bounds the search for its end. */
export const longestList = 2000

/** What tells a list from an MDX expression. A name with a dash in it could not be JavaScript. */
export const listOpening =
  /^\{[ \t]*(?:[#.]|-[ \t]*\}|(?:width|height|align|alt|columns|caption|[a-z]+(?:-[a-z]+)+)=(?![=>]))/

// Curly quotes are what a host's smart punctuation leaves.
const item =
  /\s*(?:(?<close>\})|(?:#(?<id>[^\s{}]+)|\.(?<name>(?!\d)[\w\u00c0-\uffff-]+)|(?<dash>-)|(?<key>[A-Za-z][\w:.-]*)=(?:"(?<double>(?:\\.|[^"\\])*)"|'(?<single>(?:\\.|[^'\\])*)'|[“”](?<curly>[^“”]*)[“”]|(?<plain>[^\s"'{}]+)))(?=[\s}]))/y

/** The attribute list that `text` starts with, if it is well formed. Values are as typed. */
export function parseAttributeList(text: string): AttributeList | undefined {
  const bounded = text.slice(0, longestList)
  if (!listOpening.test(bounded)) return undefined
  const list: AttributeList = {classes: [], values: new Map(), length: 0}
  item.lastIndex = 1
  for (let found = item.exec(bounded)?.groups; found; found = item.exec(bounded)?.groups) {
    if (found.close) return {...list, length: item.lastIndex}
    if (found.id !== undefined && list.id !== undefined) return undefined
    if (found.id) list.id = found.id
    else if (found.key) list.values.set(found.key, found.double ?? found.single ?? found.curly ?? found.plain ?? '')
    else list.classes.push(found.name ?? 'unnumbered')
  }
  return undefined
}

/** The attribute list that `text` ends with, and where it starts. */
export function trailingAttributeList(text: string): (AttributeList & {start: number}) | undefined {
  const end = text.trimEnd().length
  if (text[end - 1] !== '}') return undefined
  for (let start = text.indexOf('{', end - longestList); start !== -1; start = text.indexOf('{', start + 1)) {
    const list = parseAttributeList(text.slice(start, end))
    if (list?.length === end - start) return {...list, start}
  }
  return undefined
}

/** The first of these attributes that is set, as plain text. */
export function attributeValue({values}: AttributeList, ...names: string[]): string | undefined {
  const typed = names.map((name) => values.get(name)).find((value) => value !== undefined)
  return typed && decodeString(typed)
}
