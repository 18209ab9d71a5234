// Small files for a bundler to watch. Each changes when what depends on it must be compiled again.
import fs from 'node:fs'
import path from 'node:path'
import {digest} from './digest.js'

const processStart = new Date(performance.timeOrigin)

export class Stamps {
  #written = new Map<string, string>()

  constructor(readonly folder: string) {}

  fileOf(name: string): string {
    return path.join(this.folder, digest(name))
  }

  /** Takes digests by name. Touches only the files whose digest has changed, and removes those of other names. */
  write(digests: Map<string, string>): void {
    fs.mkdirSync(this.folder, {recursive: true})
    const present = new Set(fs.readdirSync(this.folder).map((name) => path.join(this.folder, name)))
    for (const [name, text] of digests) {
      const file = this.fileOf(name)
      const earlier = present.delete(file) && (this.#written.get(name) ?? fs.readFileSync(file, 'utf8'))
      if (earlier === text) continue
      fs.writeFileSync(file, text)
      // The bundler has started by now, and would take these for edits and compile every page twice.
      if (this.#written.size === 0) fs.utimesSync(file, processStart, processStart)
    }
    for (const file of present) fs.rmSync(file, {force: true})
    this.#written = digests
  }
}
