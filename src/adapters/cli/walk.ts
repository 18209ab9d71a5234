// Finds the pages in the paths that the command was given.
import fs from 'node:fs'
import path from 'node:path'
import type {RuleId} from '../../core/options/types.js'
import {isInside} from '../../node/files/paths.js'

export const pageExtension = /\.(?:md|mdx|markdown|qmd|rmd)$/i

/** A page or folder that is left out, and why. */
export interface Refusal {
  file: string
  reason: string
  ruleId: RuleId
}

/** In bytes. Not even its text would fit into a 512 MB heap, with the copies that writing it takes. */
const largestFile = 50 * 1024 * 1024

export const isHidden = (relative: string): boolean => /(?:^|[\\/])\./.test(relative)

/** Node's own messages open with a code, and end in the path. */
export function whyUnreadable({code, message}: NodeJS.ErrnoException): string {
  if (code === 'EACCES' || code === 'EPERM') return 'It cannot be opened. Allow reading it.'
  if (code === 'ENOENT' || code === 'ELOOP') return 'It is a link that leads to no file. Mend or remove it.'
  return message
}

export class Walk {
  readonly pages: string[] = []
  readonly refusals: Refusal[] = []
  /** Real paths, so that links and overlapping inputs give each page once. */
  readonly #seen = new Set<string>()

  constructor(
    /** The real paths of the folders that a link may lead into. */
    readonly allowed: string[],
    /** Matches the names that are passed over inside a folder. */
    readonly skipped: RegExp
  ) {}

  #refuse(file: string, reason: string, ruleId: RuleId = 'unreadable-file'): void {
    this.refusals.push({file, reason, ruleId})
  }

  #addEntries(folder: string): void {
    const entries = fs.readdirSync(folder, {withFileTypes: true})
    // Links come last, so that a page keeps its own name.
    for (const entry of entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))) {
      const child = path.join(folder, entry.name)
      const mayHoldPages = pageExtension.test(child) || entry.isDirectory()
      if (this.skipped.test(entry.name)) continue
      if (mayHoldPages && entry.name.includes('\uFFFD') && !fs.existsSync(child)) {
        this.#refuse(child, 'It cannot be opened, because its name is not in UTF-8. Rename it.')
      } else if (mayHoldPages || (entry.isSymbolicLink() && fs.existsSync(child))) this.add(child)
    }
  }

  add(file: string): void {
    try {
      const stats = fs.statSync(file)
      const real = fs.realpathSync(file)
      if (this.#seen.has(real) || !(stats.isDirectory() || pageExtension.test(file))) return
      this.#seen.add(real)
      const home = this.allowed.find((folder) => isInside(folder, real))
      if (!home) {
        // A linked folder of pictures is no concern of this walk.
        if (stats.isDirectory() && !this.#holdsPages(real)) return
        this.#refuse(
          file,
          'It is a link to outside the project. Move it inside, or run figura from a folder that holds both.'
        )
      } else if (stats.isDirectory()) this.#addEntries(file)
      else if (!stats.isFile()) this.#refuse(file, 'It is not a file.')
      else if (stats.size > largestFile)
        this.#refuse(file, 'It is larger than 50 MB. Split it into several pages.', 'too-large')
      else if (!pageExtension.test(real) && isHidden(path.relative(home, real))) {
        this.#refuse(file, 'It is a link to a hidden file that is no page.')
      } else this.pages.push(file)
    } catch (error) {
      this.#refuse(file, whyUnreadable(error as NodeJS.ErrnoException))
    }
  }

  #holdsPages(folder: string): boolean {
    return fs
      .readdirSync(folder, {withFileTypes: true})
      .filter(({name}) => !this.skipped.test(name))
      .some((entry) =>
        entry.isDirectory() ? this.#holdsPages(path.join(folder, entry.name)) : pageExtension.test(entry.name)
      )
  }
}
