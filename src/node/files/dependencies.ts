import type {VFile} from 'vfile'

declare module 'vfile' {
  interface DataMap {
    /**
     * The absolute paths of the other files that the page was made from, such as CSV files. Those that were looked for
     * and not found are listed too. A cache must make the page again when one of them changes, appears or goes.
     */
    figuraFiles: string[]
  }
}

/** Notes that the page depends on the file at an absolute path, whether or not there is one. */
export function noteDependency({data}: VFile, path: string): void {
  data.figuraFiles ??= []
  if (!data.figuraFiles.includes(path)) data.figuraFiles.push(path)
}
