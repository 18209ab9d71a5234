import fs from 'node:fs'
import path from 'node:path'
import {unescape as decodePercents} from 'node:querystring'

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

/** The file that a link leads to. macOS stores an accent apart from its letter, and most editors type the two as one. */
export function findLinked(folder: string, link: string): string | undefined {
  const name = decodePercents(link)
  const spellings = [name, name.normalize('NFC'), name.normalize('NFD'), link]
  return spellings.map((each) => path.resolve(folder, each)).find((each) => fs.existsSync(each))
}
