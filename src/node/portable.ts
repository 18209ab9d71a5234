import path from 'node:path'
import {normalisePath} from '../core/model/find-page.js'

/** Relative where it can be, so that a saved index works on another machine. */
export function portable(file: string): string {
  const relative = path.relative(process.cwd(), file)
  return normalisePath(relative.split(path.sep)[0] === '..' ? file : relative)
}
