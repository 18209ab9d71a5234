import fs from 'node:fs'
import {Cache} from '../../core/cache.js'
import {fileStamp} from '../dependencies.js'
import {decodeText} from '../files/read.js'

const largest = 50 * 1024 * 1024

/** A bibliography, a style or a locale. Throws a reason that is meant to follow the file's name. */
export function readSource(file: string): string {
  const stats = fs.statSync(file, {throwIfNoEntry: false})
  if (!stats) throw new Error('There is no such file.')
  if (!stats.isFile()) throw new Error('It is not a file.')
  if (stats.size > largest) throw new Error('It is larger than 50 MB. Export only the part that you need.')
  return decodeText(fs.readFileSync(file))
}

/** Reads a file again only when it has changed. The capacity is in characters, and one file may have half of it. */
export function cachedReader<Result>(capacity: number, read: (text: string, file: string) => Result) {
  const cache = new Cache<{stamp: string; result: Result}>(capacity)
  return (file: string): Result => {
    const [stamp, known] = [fileStamp(file), cache.get(file)]
    if (known?.stamp === stamp) return known.result
    const text = readSource(file)
    const result = read(text, file)
    cache.set(file, {stamp, result}, text.length + 1)
    return result
  }
}
