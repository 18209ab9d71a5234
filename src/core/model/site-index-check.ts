// A saved index may have been cut short, edited, or written by another version.
import {isRecord} from '../is-record.js'
import {
  type FormulaPhrase,
  type IndexedCitations,
  type IndexedPage,
  type IndexedTarget,
  indexVersion
} from './site-index.js'

/** The path of the first wrong field below a value, and what it must be. */
type Fault = {field: string; wanted: string}
type Check = (value: unknown) => Fault | undefined

const is =
  (wanted: string, test: (value: unknown) => boolean): Check =>
  (value) =>
    test(value) ? undefined : {field: '', wanted}

const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined ? undefined : check(value)

const below = (step: string, fault: Fault | undefined): Fault | undefined =>
  fault && {...fault, field: step + fault.field}

function first<Item>(items: Item[], faultOf: (item: Item, index: number) => Fault | undefined): Fault | undefined {
  for (let index = 0; index < items.length; index++) {
    const fault = faultOf(items[index] as Item, index)
    if (fault) return fault
  }
  return undefined
}

const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) ? first(value, (item, at) => below(`[${at}]`, check(item))) : {field: '', wanted: 'an array'}

/** Every field of the type needs a check, so one that is added to the format cannot be forgotten here. */
function fields<Type>(checks: Record<keyof Type, Check>): Check {
  const all = Object.entries<Check>(checks)
  return (value) =>
    isRecord(value)
      ? first(all, ([key, check]) => below(`.${key}`, check(value[key])))
      : {field: '', wanted: 'an object'}
}

const string = is('a string', (value) => typeof value === 'string')
const boolean = is('true or false', (value) => typeof value === 'boolean')
const [text, flag] = [optional(string), optional(boolean)]

const target = fields<IndexedTarget>({
  kind: string,
  tags: listOf(string),
  id: text,
  number: text,
  part: flag,
  formula: optional(fields<FormulaPhrase>({math: string, macros: text})),
  texLabel: flag,
  caption: listOf(
    is('a string or {math}', (word) => typeof word === 'string' || (isRecord(word) && typeof word.math === 'string'))
  )
})

const citations = fields<IndexedCitations>({
  keys: listOf(string),
  bibliography: listOf(string),
  csl: string,
  locale: string,
  cslLocale: text,
  listsBook: flag
})

const page = fields<IndexedPage>({
  path: string,
  url: string,
  title: text,
  chapter: text,
  numbering: optional(is('a string or false', (value) => typeof value === 'string' || value === false)),
  runsOn: boolean,
  apart: flag,
  counted: is('an object of whole numbers', (value) => isRecord(value) && Object.values(value).every(Number.isInteger)),
  targets: listOf(target),
  citations: optional(citations)
})

/** Options are checked for each page, and an index is as large as its site. */
const sound = new WeakSet<object>()

const once =
  (check: Check): Check =>
  (value) => {
    const fault = sound.has(value as object) ? undefined : check(value)
    if (!fault) sound.add(value as object)
    return fault
  }

const index = once(
  fields({
    version: is(`1 to ${indexVersion}`, (value) => Number.isInteger(value) && Number(value) >= 1),
    pages: listOf(once(page))
  })
)

/** What is wrong with a site index, as a sentence about the option `name`. */
export function faultsOfIndex(value: unknown, name: string): string[] {
  const version = isRecord(value) ? value.version : undefined
  if (typeof version === 'number' && version > indexVersion) {
    return [
      `\`${name}.version\` is ${version}: a newer version of remark-figura made this index, and this one reads up to ${indexVersion}. Update remark-figura, or make the index again with \`indexSite\`.`
    ]
  }
  const fault = index(value)
  return fault
    ? [
        `The site index is damaged: \`${name}${fault.field}\` must be ${fault.wanted}. Make it again with \`indexSite\`.`
      ]
    : []
}
