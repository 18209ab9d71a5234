import {decodeString} from 'micromark-util-decode-string'
import {respell, visibleEnd} from './spelling.js'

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

/** What tells a list from an MDX expression. Neither a name with a dash in it nor kramdown's `{:` could be JavaScript. */
export const listOpening = /^\{ *(?:[#.:]|- *\}|(?:width|height|align|alt|columns|caption|[a-z]+(?:-[a-z]+)+)=(?![=>]))/

// Curly quotes are what a host's smart punctuation leaves.
const item =
  /\s*(?:(?<close>\})|(?:#(?<id>[^\s{}]+)|\.(?<name>(?!\d)[\w\u00c0-\uffff-]+)|(?<dash>-)|(?<key>[A-Za-z][\w:.-]*)=(?:"(?<double>(?:\\.|[^"\\])*)"|'(?<single>(?:\\.|[^'\\])*)'|[“”](?<curly>[^“”]*)[“”]|(?<plain>[^\s"'{}]+)))(?=[\s}]))/y

/** The attribute list that `typed` starts with, if it is well formed. Values are as typed. After a fence, any name may open it. */
export function parseAttributeList(typed: string, afterFence = false): AttributeList | undefined {
  const {text: bounded, startOf, endOf} = respell(typed.slice(0, longestList))
  if (!(afterFence ? bounded.startsWith('{') : listOpening.test(bounded))) return undefined
  const list: AttributeList = {classes: [], values: new Map(), length: 0}
  const asTyped = (value: string, isQuoted: boolean): string => {
    const end = item.lastIndex - (isQuoted ? 1 : 0)
    return value && typed.slice(startOf(end - value.length), endOf(end))
  }
  item.lastIndex = /^\{ *:?/.exec(bounded)?.[0].length ?? 1
  for (let found = item.exec(bounded)?.groups; found; found = item.exec(bounded)?.groups) {
    if (found.close) return {...list, length: endOf(item.lastIndex)}
    if (found.id !== undefined && list.id !== undefined) return undefined
    if (found.id) list.id = found.id
    else if (found.key)
      list.values.set(
        found.key,
        asTyped(found.double ?? found.single ?? found.curly ?? found.plain ?? '', !found.plain)
      )
    else list.classes.push(found.name ?? 'unnumbered')
  }
  return undefined
}

/** The attribute list that `text` ends with, and where it starts. */
export function trailingAttributeList(text: string): (AttributeList & {start: number}) | undefined {
  const end = visibleEnd(text)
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
