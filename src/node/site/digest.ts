import {createHash} from 'node:crypto'

/** A short stand-in for some data. Patterns count by their source, and so do functions unless `nameOf` is given. */
export function digest(value: unknown, nameOf: (fn: object) => unknown = String): string {
  const text = JSON.stringify(value, (_, each: unknown) =>
    typeof each === 'function' ? nameOf(each) : each instanceof RegExp ? String(each) : each
  )
  return createHash('sha1').update(text).digest('hex')
}
