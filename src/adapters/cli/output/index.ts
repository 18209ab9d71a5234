// All that `build` writes passes through here, and nothing is written until all of it is known to have room.
import fs from 'node:fs'
import path from 'node:path'
import {type Sources, siteName} from '../sources.js'
import {WrongCall} from '../wrong-call.js'
import {hashOf, hashOfFile, Ownership, recordName, toRecord} from './ownership.js'
import {type Content, replaceFiles} from './replace.js'

/** Windows and macOS take names that differ in case or in how an accent is stored for one. */
const folded = (name: string): string => name.normalize().toLowerCase()

function checkNames(sources: Sources): void {
  const taken = new Map<string, string>()
  for (const page of sources.chosen) {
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

/** What stands at a path, or at one of the folders that it needs. */
function occupantOf(file: string): {file: string; stats: fs.Stats} | undefined {
  const folder = path.dirname(file)
  if (!fs.existsSync(folder)) return occupantOf(folder)
  const above = fs.statSync(folder)
  if (!above.isDirectory()) return {file: folder, stats: above}
  const stats = fs.lstatSync(file, {throwIfNoEntry: false})
  return stats && {file, stats}
}

function refuse(obstacles: string[]): never {
  const names = obstacles.slice(0, 20).map((file) => `  ${path.relative('', file)}`)
  const more = obstacles.length > names.length ? [`  and ${obstacles.length - names.length} more`] : []
  const reason = 'Nothing was written, because files that figura did not write are in the way:'
  throw new WrongCall([reason, ...names, ...more, 'Move them, or choose another `--out`.'].join('\n'))
}

export class Output {
  /** By name in the built site. As bytes, a large site's pages lie outside the heap. */
  readonly #planned = new Map<string, Content>()
  /** The real paths of the folders that hold the source pages. */
  readonly #sourceFolders: Set<string | undefined>
  readonly #ownership: Ownership

  constructor(
    readonly folder: string,
    sources: Sources
  ) {
    if (fs.existsSync(folder) && !fs.statSync(folder).isDirectory()) {
      throw new WrongCall(`${path.relative('', folder)} is a file. \`--out\` takes a folder.`)
    }
    checkNames(sources)
    this.#sourceFolders = new Set([sources.base, ...new Set(sources.pages.map(path.dirname))].map(realOf))
    this.#ownership = new Ownership(folder)
  }

  #isAmongSources = (file: string): boolean => this.#sourceFolders.has(realOf(path.dirname(file)))

  /** Whether the author keeps a page of this name among the sources. */
  isAuthors(name: string): boolean {
    const file = path.join(this.folder, name)
    const isFile = fs.existsSync(file) && fs.statSync(file).isFile()
    return isFile && this.#isAmongSources(file) && !this.#ownership.owns(name, hashOfFile(file), true)
  }

  add(name: string, content: string | Content): void {
    const earlier = this.#planned.get(name)
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    if (earlier && 'original' in bytes) {
      throw new WrongCall(`${path.relative('', bytes.original)} would take the place of ${name}. Rename it.`)
    }
    this.#planned.set(name, bytes)
  }

  /** Writes all that was added, or throws and writes nothing. */
  write(): void {
    const {recorded} = this.#ownership
    const hashes = new Map(recorded)
    const changes = new Map<string, Content>()
    const obstacles = new Set<string>()
    const originals = new Set([...this.#planned.values()].flatMap((each) => ('original' in each ? each.original : [])))
    for (const [name, content] of this.#planned) {
      const file = path.join(this.folder, name)
      const real = realOf(file)
      if ('original' in content && real === content.original) continue
      const hash = 'original' in content ? hashOfFile(content.original) : hashOf(content)
      const occupant = occupantOf(file)
      const present = real && fs.statSync(real).isFile() ? hashOfFile(real) : undefined
      const mayBeOurs = real && present && occupant?.stats.isFile() && !originals.has(real)
      const isOurs = !occupant || (mayBeOurs && this.#ownership.owns(name, present, this.#isAmongSources(file)))
      if (isOurs) hashes.set(name, hash)
      if (present === hash) continue
      if (isOurs) changes.set(file, content)
      else obstacles.add(occupant.file)
    }
    const record = path.join(this.folder, recordName)
    const occupant = recorded ? undefined : occupantOf(record)
    if (occupant) obstacles.add(occupant.file)
    if (obstacles.size > 0) refuse([...obstacles])
    replaceFiles(changes.set(record, Buffer.from(toRecord(hashes))))
  }
}
