import {isRecord} from '../is-record.js'
import {nearest} from '../nearest.js'

/** What a value may be. */
export interface Rule {
  /** In words, to complete "takes …". */
  takes: string
  accepts: (value: unknown) => boolean
  /** The strings among the valid values, to suggest one. */
  choices?: readonly string[]
  /** The faults inside a value that was accepted. */
  within?: (value: unknown, name: string) => string[]
}

function show(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'an array'
  return isRecord(value) ? 'an object' : String(value)
}

const inside = (name: string, key: string): string => (name ? `${name}.${key}` : key)

/** A sentence for each thing that is wrong with `value`. An unset value is never wrong. */
export function faultsOf(value: unknown, rule: Rule, name: string): string[] {
  if (value === undefined) return []
  if (rule.accepts(value)) return rule.within?.(value, name) ?? []
  const meant = typeof value === 'string' && rule.choices && nearest(value, rule.choices)
  const subject = name ? `Option \`${name}\` takes` : 'The options must be'
  return [`${subject} ${rule.takes}, not ${show(value)}.${meant ? ` Did you mean '${meant}'?` : ''}`]
}

export const boolean: Rule = {takes: 'true or false', accepts: (value) => typeof value === 'boolean'}
export const string: Rule = {takes: 'a string', accepts: (value) => typeof value === 'string'}

export function matching(pattern: RegExp, takes: string): Rule {
  return {takes, accepts: (value) => typeof value === 'string' && pattern.test(value)}
}

export function oneOf(...values: (string | false)[]): Rule {
  return {
    takes: values
      .map(show)
      .join(', ')
      .replace(/, (?=[^,]*$)/, ' or '),
    accepts: (value) => values.some((valid) => valid === value),
    choices: values.filter((value) => value !== false)
  }
}

export function either(first: Rule, second: Rule): Rule {
  return {
    takes: `${first.takes}, or ${second.takes}`,
    accepts: (value) => first.accepts(value) || second.accepts(value),
    choices: first.choices,
    within: (value, name) => faultsOf(value, first.accepts(value) ? first : second, name)
  }
}

export function arrayOf(item: Rule): Rule {
  return {
    takes: `an array, each item ${item.takes}`,
    accepts: Array.isArray,
    within: (value, name) =>
      (value as unknown[]).flatMap((each, index) => faultsOf(each ?? null, item, `${name}[${index}]`))
  }
}

function entries(takes: string, check: (key: string, value: unknown, name: string) => string[]): Rule {
  return {
    takes,
    accepts: isRecord,
    within: (value, name) => Object.entries(value as object).flatMap(([key, each]) => check(key, each, name))
  }
}

export function recordOf(item: Rule): Rule {
  return entries(`an object, each value ${item.takes}`, (key, value, name) => faultsOf(value, item, inside(name, key)))
}

export function shape(fields: Record<string, Rule>): Rule {
  const keys = Object.keys(fields)
  return entries(keys.length > 10 ? 'an object' : `an object with ${keys.join(', ')}`, (key, value, name) => {
    const rule = Object.hasOwn(fields, key) ? fields[key] : undefined
    if (rule) return faultsOf(value, rule, inside(name, key))
    const meant = nearest(key, keys) ?? ''
    return [
      `Unknown option \`${inside(name, key)}\`. Did you mean \`${inside(name, meant)}\`? It takes ${fields[meant]?.takes}.`
    ]
  })
}
