// A small file for each page, which the bundler watches. It changes when the page must be compiled again.
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

/** Functions and patterns count by their source. */
export function digest(value: unknown): string {
  const text = JSON.stringify(value, (_, each) =>
    each instanceof RegExp || each instanceof Function ? `${each}` : each
  )
  return createHash('sha1').update(text).digest('hex')
}

const processStart = new Date(performance.timeOrigin)

export class Stamps {
  /** For the metadata that holds a title or description of ours. */
  readonly descriptions: string
  /** For the files that are no page, such as partials. What they refer to is not known. */
  readonly rest: string
  #written = new Map<string, string>()

  constructor(readonly folder: string) {
    this.descriptions = path.join(folder, 'descriptions')
    this.rest = path.join(folder, 'rest')
  }

  of(page: string): string {
    return path.join(this.folder, digest(page))
  }

  fileFor(source: string): string {
    const own = this.of(source)
    return this.#written.has(own) ? own : this.rest
  }

  /** Touches only the files whose digest has changed, and removes those of pages that are gone. */
  write(digests: Map<string, string>): void {
    fs.mkdirSync(this.folder, {recursive: true})
    const present = new Set(fs.readdirSync(this.folder).map((name) => path.join(this.folder, name)))
    for (const [file, text] of digests) {
      const earlier = present.delete(file) && (this.#written.get(file) ?? fs.readFileSync(file, 'utf8'))
      if (earlier === text) continue
      fs.writeFileSync(file, text)
      // The bundler has started by now, and would take these for edits and compile every page twice.
      if (this.#written.size === 0) fs.utimesSync(file, processStart, processStart)
    }
    for (const file of present) fs.rmSync(file, {force: true})
    this.#written = digests
  }
}
