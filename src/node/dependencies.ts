// The files that a page is made from, beside its own: a CSV file, a bibliography.
import fs from 'node:fs'
import type {VFile} from 'vfile'

/** By absolute path, each file's stamp at the time that it was read. */
export type Dependencies = Record<string, string>

declare module 'vfile' {
  interface DataMap {
    figuraDependencies: Dependencies
  }
}

/** Changes when the file does, and when it appears or goes. */
export function fileStamp(path: string): string {
  try {
    const {mtimeNs, ctimeNs, size} = fs.statSync(path, {bigint: true})
    return `${mtimeNs} ${ctimeNs} ${size}`
  } catch {
    return 'missing'
  }
}

/** Call it before reading, so that an edit in between is not missed, and also for a file that was not found. */
export function dependOn({data}: VFile, ...paths: string[]): void {
  data.figuraDependencies ??= {}
  for (const path of paths) data.figuraDependencies[path] ??= fileStamp(path)
}

export const areUnchanged = (dependencies: Dependencies): boolean =>
  Object.entries(dependencies).every(([path, stamp]) => fileStamp(path) === stamp)
