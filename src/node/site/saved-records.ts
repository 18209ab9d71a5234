// The records of a site's pages, kept on disk from one build to the next.
import fs from 'node:fs'
import path from 'node:path'
import {digest} from './digest.js'
import type {PageRecord} from './summarise.js'

/** The file is a checksum and then JSON. One that is torn, edited or of another release fails the checksum. */
export class SavedRecords {
  /** By the hash of what each was read from. */
  records = new Map<string, PageRecord>()

  constructor(
    readonly file: string,
    readonly release: string
  ) {
    try {
      const [checksum, json = ''] = fs.readFileSync(file, 'utf8').split('\n')
      if (checksum === digest([release, json])) this.records = new Map(JSON.parse(json))
    } catch {
      // There is none yet, and every page is parsed.
    }
  }

  /** Keeps these records and no others, so the file grows only with the site. */
  replace(records: Map<string, PageRecord>): void {
    const earlier = this.records
    this.records = records
    if (records.size === earlier.size && [...records].every(([hash, record]) => earlier.get(hash) === record)) return
    const json = JSON.stringify([...records])
    try {
      fs.mkdirSync(path.dirname(this.file), {recursive: true})
      fs.writeFileSync(this.file, `${digest([this.release, json])}\n${json}`)
    } catch {
      // A cache that cannot be written costs only time.
    }
  }
}
