import {createHash} from 'node:crypto'
import {stat} from 'node:fs/promises'
import path from 'node:path'
import {Cache} from '../../core/cache.js'
import {normalisePath} from '../../core/model/find-page.js'
import type {SiteIndex} from '../../core/model/site-index.js'
import {Settings} from '../../core/options/settings.js'
import type {Options} from '../../core/options/types.js'
import {readText} from '../files/read.js'
import {assemble, type SummarisedPage} from './assemble.js'
import {createSummariser, type Dialect, type Summary} from './summarise.js'

export interface SitePage {
  /** The source file, absolute or from the working folder. */
  path: string
  /** Where the built page is. References from other pages link to it. */
  url: string
  /** Default: the front matter's `title`, else the first `#` heading. */
  title?: string
}

/** Weighed in entries, which is room for tens of thousands of pages. */
const summaries = new Cache<{stamp: string; summary: Summary}>(2_000_000)

const identities = new WeakMap<object, number>()
let identityCount = 0

/** Stands for all that affects a summary. Two functions may read alike and differ, so they count by identity. */
function fingerprint(options: Options, dialect: Dialect): string {
  const text = JSON.stringify([{...options, site: undefined}, dialect], (_, value: unknown) => {
    if (typeof value !== 'function') return value instanceof RegExp ? String(value) : value
    if (!identities.has(value)) identities.set(value, ++identityCount)
    return identities.get(value)
  })
  return createHash('sha1').update(text).digest('hex')
}

/** Relative where it can be, so that a saved index works on another machine. */
export function portable(file: string): string {
  const relative = path.relative(process.cwd(), file)
  return normalisePath(relative.split(path.sep)[0] === '..' ? file : relative)
}

function reasonOf(error: unknown): string {
  const {code, line, column, message} = error as {code?: string; line?: number; column?: number; message?: string}
  if (code === 'ENOENT') return 'There is no such file'
  return `${line ? `${line}:${column}: ` : ''}${message ?? String(error)}`
}

/** Files are read a few at a time, to overlap the disk's waits without running out of handles. */
const batchSize = 32

export async function buildIndex(pages: readonly SitePage[], options: Options, dialect: Dialect): Promise<SiteIndex> {
  const settings = new Settings({...options, site: undefined})
  const summarise = createSummariser(settings, dialect)
  const setup = fingerprint(options, dialect)

  async function summaryOf(file: string): Promise<Summary> {
    const {mtimeNs, ctimeNs, size} = await stat(file, {bigint: true})
    const [key, stamp] = [`${setup} ${file}`, `${mtimeNs} ${ctimeNs} ${size}`]
    const known = summaries.get(key)
    if (known?.stamp === stamp) return known.summary
    const summary = await summarise(await readText(file), file)
    summaries.set(key, {stamp, summary}, 10 + summary.entries.length)
    return summary
  }

  const summarised: SummarisedPage[] = []
  const problems: SiteIndex['problems'] = []
  for (let start = 0; start < pages.length; start += batchSize) {
    const batch = pages.slice(start, start + batchSize).map((page) => ({...page, path: path.resolve(page.path)}))
    const results = await Promise.allSettled(batch.map((page) => summaryOf(page.path)))
    for (const [index, page] of batch.entries()) {
      const result = results[index]
      const name = portable(page.path)
      if (result?.status === 'rejected') problems.push({path: name, reason: reasonOf(result.reason)})
      summarised.push({
        path: name,
        url: page.url,
        title: page.title,
        summary: result?.status === 'fulfilled' ? result.value : undefined
      })
    }
  }
  return assemble(summarised, problems, settings)
}
