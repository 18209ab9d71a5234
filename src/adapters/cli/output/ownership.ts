// Tells the files that an earlier build wrote, which may be replaced, from the user's own.
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import {unescape as decodePercents} from 'node:querystring'
import {isRecord} from '../../../core/is-record.js'

/** In each built page's head. */
export const generator = 'remark-figura'

/** The folder in the built site for all that is not the author's own. */
export const assetFolder = 'figura-assets'

/** It lists what was written, with a hash of each file, since a picture can carry no mark. */
export const recordName = `${assetFolder}/written.json`

const mark = new RegExp(`<meta name="generator" content="${generator}" ?/?>`)
const ownAsset = new RegExp(
  String.raw`^${assetFolder}/(?:figura\.(?:css|js)|fonts/(?:KaTeX_[\w-]+\.woff2|LICENSE\.txt))$`
)

/** In pieces, since a video may be larger than memory. */
export function hashOfFile(file: string): string {
  const [hash, piece, handle] = [createHash('sha256'), Buffer.allocUnsafe(1 << 16), fs.openSync(file, 'r')]
  try {
    for (let size = fs.readSync(handle, piece); size > 0; size = fs.readSync(handle, piece))
      hash.update(piece.subarray(0, size))
  } finally {
    fs.closeSync(handle)
  }
  return hash.digest('base64url')
}

export const hashOf = (content: Uint8Array): string => createHash('sha256').update(content).digest('base64url')

/** A page's text, if its head has our mark. */
function markedPage(file: string): string | undefined {
  if (!file.endsWith('.html')) return undefined
  const html = fs.readFileSync(file, 'utf8')
  return mark.test(html.split(/<\/head>|<body/i, 1).join()) ? html : undefined
}

function readRecord(file: string): Map<string, string> | undefined {
  try {
    const record: unknown = JSON.parse(fs.readFileSync(file, 'utf8'))
    if (!isRecord(record) || record.generator !== generator || !isRecord(record.files)) return undefined
    return new Map(Object.entries(record.files).map(([name, hash]) => [name, String(hash)]))
  } catch {
    return undefined
  }
}

export const toRecord = (hashes: Map<string, string>): string =>
  `${JSON.stringify({generator, files: Object.fromEntries([...hashes].sort())}, undefined, 2)}\n`

/** The names of the files that a page in the built site links to. */
function linksOf(html: string, page: string): string[] {
  const urls = [...html.matchAll(/ (?:href|src|poster|data|(srcset))="([^"]*)"/g)].flatMap(([, isSet, value = '']) =>
    isSet ? value.split(',').map((candidate) => candidate.trim().replace(/\s.*/s, '')) : value
  )
  const decoded = (url: string): string => decodePercents(url.replaceAll('&#x27;', "'").replace(/[?#].*/s, ''))
  return urls.map((url) => path.posix.join(path.posix.dirname(page), decoded(url)))
}

export class Ownership {
  /** By name, the hash of each file as it was written. Unset if there is no record of ours. */
  readonly recorded: Map<string, string> | undefined
  #linked: Set<string> | undefined

  constructor(readonly folder: string) {
    this.recorded = readRecord(path.join(folder, recordName))
  }

  /** Version 0.1 kept no record, so what its pages link to counts as ours. */
  #linkedFromUnrecordedPages(): Set<string> {
    const linked = new Set<string>()
    const pending = ['.']
    for (const inner of pending) {
      try {
        for (const entry of fs.readdirSync(path.join(this.folder, inner), {withFileTypes: true})) {
          const name = path.posix.join(inner, entry.name)
          if (entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name)) pending.push(name)
          const html = entry.isFile() && !this.recorded?.has(name) && markedPage(path.join(this.folder, name))
          for (const link of html ? linksOf(html, name) : []) linked.add(link)
        }
      } catch {
        // What cannot be read vouches for nothing.
      }
    }
    return linked
  }

  /** Whether the file that is there is ours. Among the sources, a link to a file proves nothing. */
  owns(name: string, hash: string, isAmongSources: boolean): boolean {
    if (this.recorded?.get(name) === hash || markedPage(path.join(this.folder, name))) return true
    if (this.recorded?.has(name) || isAmongSources) return false
    this.#linked ??= this.#linkedFromUnrecordedPages()
    return this.#linked.has(name) || (ownAsset.test(name) && this.#linked.has(`${assetFolder}/figura.css`))
  }
}
