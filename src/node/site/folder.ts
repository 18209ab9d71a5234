// A folder's pages, in the order that a docs site gives them by default.
import fs from 'node:fs'
import path from 'node:path'
import {splitFrontMatter} from '../../core/front-matter.js'
import {isRecord} from '../../core/is-record.js'
import {nearest} from '../../core/nearest.js'
import {readText} from '../files/read.js'

export interface FolderPage {
  file: string
  /** Its path from the folder, with forward slashes. */
  name: string
  matter: Record<string, unknown>
}

const extension = /\.(?:mdx?|markdown)$/i
const isFolder = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isDirectory()

/** In Next's `app` folder, a folder's own page is `page`, and a `(group)` is no part of a route. */
const isInAppFolder = (file: string): boolean => path.relative('.', file).split(path.sep).includes('app')

const isIndex = (file: string): boolean =>
  (isInAppFolder(file) ? /^(?:index|page)$/ : /^index$/).test(path.parse(file).name)

/** The folder that is there and is most like this one, step by step. */
function nearestFolder(folder: string): string {
  if (isFolder(folder) || folder === path.dirname(folder)) return folder
  const parent = nearestFolder(path.dirname(folder))
  const names = fs.readdirSync(parent).filter((name) => !name.startsWith('.') && isFolder(path.join(parent, name)))
  return path.join(parent, nearest(path.basename(folder), names) ?? '')
}

/** Throws for a folder that is not there, and names the nearest one that is. */
export function checkFolder(folder: string): void {
  if (isFolder(folder)) return
  const meant = nearestFolder(path.resolve(folder))
  const shown = path.isAbsolute(folder) ? meant : path.relative('.', meant) || '.'
  throw new Error(`remark-figura: There is no folder \`${folder}\`. Did you mean \`${shown}\`?`)
}

function positionOf({sidebar_position, sidebar, order}: FolderPage['matter'] = {}): number {
  const given = [sidebar_position, isRecord(sidebar) ? sidebar.order : undefined, order]
  return given.map((each) => Number.parseFloat(String(each))).find(Number.isFinite) ?? Number.MAX_VALUE
}

const naturally = new Intl.Collator('en', {numeric: true})

async function pagesIn(folder: string, prefix: string, above: string[]): Promise<FolderPage[]> {
  const real = fs.realpathSync(folder)
  if (above.includes(real)) return []
  const items: {key: string; position: number; pages: FolderPage[]}[] = []
  for (const entry of fs.readdirSync(folder).sort()) {
    const [file, name] = [path.join(folder, entry), prefix + entry]
    if (/^[._]|^node_modules$/.test(entry)) continue
    if (isFolder(file)) {
      const pages = await pagesIn(file, `${name}/`, [...above, real])
      // A folder stands where its index page asks to.
      const index = pages.find((page) => path.dirname(page.file) === file && isIndex(page.file))
      items.push({key: `${entry}/`, position: positionOf(index?.matter), pages})
    } else if (extension.test(entry)) {
      // Whoever reads the page reports that it cannot be read.
      const {matter} = splitFrontMatter(await readText(file).catch(() => ''))
      const position = positionOf(matter)
      const opens = isIndex(file) && (prefix !== '' || position === Number.MAX_VALUE)
      items.push({
        key: entry.replace(extension, ''),
        position: opens ? -Infinity : position,
        pages: [{file, name, matter}]
      })
    }
  }
  return items.sort((a, b) => a.position - b.position || naturally.compare(a.key, b.key)).flatMap(({pages}) => pages)
}

/** Each folder's pages stay together, after its index page. Names that start with `.` or `_` are left out. */
export function listPages(folder: string): Promise<FolderPage[]> {
  checkFolder(folder)
  return pagesIn(path.resolve(folder), '', [])
}

/** `guide/index.md` is at `guide`. */
export function urlOf({file, name}: FolderPage, base: string): string {
  const steps = name.replace(extension, '').split('/')
  if (isIndex(file)) steps.pop()
  const route = steps.filter((step) => !(isInAppFolder(file) && /^\(.+\)$/.test(step))).map(encodeURIComponent)
  const root = /^(?:\/|\w+:)/.test(base) ? base : `/${base}`
  return route.length > 0 ? [root.replace(/\/+$/, ''), ...route].join('/') : root
}
