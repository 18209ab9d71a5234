// All that `build` writes passes through here, so that no source can be overwritten.
import fs from 'node:fs'
import path from 'node:path'
import {type Sources, siteName} from '../sources.js'
import {WrongCall} from '../wrong-call.js'

/** In each built page's head. It tells a page that may be replaced from one that somebody wrote. */
export const generator = 'remark-figura'

/** Windows and macOS take names that differ in case or in how an accent is stored for one. */
const folded = (name: string): string => name.normalize().toLowerCase()

function checkNames(sources: Sources): void {
  const taken = new Map<string, string>()
  for (const page of sources.pages) {
    const name = siteName(page, sources)
    const other = taken.get(folded(name))
    if (other) {
      const [first, second] = [other, page].map((file) => path.relative('', file))
      throw new WrongCall(`${first} and ${second} would both be written to ${name}. Rename one of them.`)
    }
    taken.set(folded(name), page)
  }
}

const realOf = (file: string): string | undefined => (fs.existsSync(file) ? fs.realpathSync(file) : undefined)

function refuse(file: string, reason: string): never {
  throw new WrongCall(`${path.relative('', file)} ${reason}, and would be overwritten. Choose another \`--out\`.`)
}

export class Output {
  /** The real paths of the folders that hold a source page. */
  readonly #sourceFolders: Set<string | undefined>

  /** Throws, before anything is written, if the pages cannot all be. */
  constructor(
    readonly folder: string,
    sources: Sources
  ) {
    if (fs.existsSync(folder) && !fs.statSync(folder).isDirectory()) refuse(folder, 'is a file')
    checkNames(sources)
    this.#sourceFolders = new Set(sources.pages.map((page) => realOf(path.dirname(page))))
    const names = sources.pages.map((page) => siteName(page, sources))
    const written = names.find((name) => this.isAuthors(name))
    if (written) refuse(path.join(folder, written), 'is among the sources and was not built by figura')
  }

  /** Whether a page of this name is already there, among the sources, and is not from an earlier build. */
  isAuthors(name: string): boolean {
    const file = path.join(this.folder, name)
    return (
      fs.existsSync(file) &&
      this.#sourceFolders.has(realOf(path.dirname(file))) &&
      !fs.readFileSync(file, 'utf8').includes(`<meta name="generator" content="${generator}">`)
    )
  }

  /** Makes room for a file. The old one is removed first, since it may be a link to a source. */
  #clear(name: string): string {
    const file = path.join(this.folder, name)
    fs.mkdirSync(path.dirname(file), {recursive: true})
    fs.rmSync(file, {force: true})
    return file
  }

  write(name: string, content: string | Uint8Array): void {
    fs.writeFileSync(this.#clear(name), content)
  }

  /** Copies files, given by their names in the built site and their real paths. */
  copyAll(copies: Map<string, string>): void {
    const originals = new Set(copies.values())
    for (const [name, original] of copies) {
      const file = path.join(this.folder, name)
      const existing = realOf(file)
      if (existing === original) continue
      if (existing && (originals.has(existing) || this.#sourceFolders.has(realOf(path.dirname(file))))) {
        if (fs.readFileSync(existing).equals(fs.readFileSync(original))) continue
        refuse(file, 'is among the sources')
      }
      fs.copyFileSync(original, this.#clear(name))
    }
  }
}
