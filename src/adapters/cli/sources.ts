// From the paths on the command line to the site's pages.
import fs from 'node:fs'
import path from 'node:path'
import {isInside} from '../../node/files/paths.js'
import {WrongCall} from './wrong-call.js'

export interface Sources {
  /** Absolute paths, in natural name order. */
  pages: string[]
  /** The deepest folder that holds every input. */
  base: string
  /** What pages may take files from: the working folder, or `base` if that is elsewhere. */
  project: string
}

export const markdownExtension = /\.(?:md|mdx|markdown)$/i

const collator = new Intl.Collator('en', {numeric: true})

/** `2` before `10`, and `a.md` before `a-b.md` and the folder `a`. */
function inNaturalOrder(files: string[]): string[] {
  const stepsOf = (file: string): string[] => file.replace(markdownExtension, '').split(path.sep)
  const keyed = files.sort().map((file) => ({file, steps: stepsOf(file)}))
  keyed.sort(({steps: a}, {steps: b}) => {
    for (const [index, step] of a.entries()) {
      const order = collator.compare(step, b[index] ?? '')
      if (order !== 0) return order
    }
    return a.length - b.length
  })
  return keyed.map(({file}) => file)
}

function commonFolder(folders: string[]): string {
  let [common = ''] = folders
  for (const folder of folders) {
    while (!isInside(common, folder)) {
      if (common === path.dirname(common)) throw new WrongCall('The paths are on different drives.')
      common = path.dirname(common)
    }
  }
  return common
}

export function findSources(paths: string[]): Sources {
  const pages: string[] = []
  /** Real paths, so that links and overlapping inputs give each page once. */
  const seen = new Set<string>()

  function add(file: string, isFolder: boolean): void {
    const real = fs.realpathSync(file)
    if (seen.has(real)) return
    seen.add(real)
    if (!isFolder) return void pages.push(file)
    const entries = fs.readdirSync(file, {withFileTypes: true})
    for (const entry of entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))) {
      const child = path.join(file, entry.name)
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || !fs.existsSync(child)) continue
      const stats = entry.isSymbolicLink() ? fs.statSync(child) : entry
      if (stats.isDirectory() || (stats.isFile() && markdownExtension.test(child))) add(child, stats.isDirectory())
    }
  }

  const folders = paths.map((given) => {
    if (!fs.existsSync(given)) throw new WrongCall(`There is no file or folder ${given}.`)
    const [whole, isFolder] = [path.resolve(given), fs.statSync(given).isDirectory()]
    if (!isFolder && !markdownExtension.test(given)) {
      throw new WrongCall(`${given} is not Markdown. A page's name ends in .md, .markdown or .mdx.`)
    }
    add(whole, isFolder)
    return isFolder ? whole : path.dirname(whole)
  })
  if (pages.length === 0) throw new WrongCall(`There is no .md or .mdx file in ${paths.join(', ')}.`)
  const base = commonFolder(folders)
  return {pages: inNaturalOrder(pages), base, project: isInside(process.cwd(), base) ? process.cwd() : base}
}

/** A file's path in the built site, with forward slashes. */
export const siteName = (file: string, {base}: Sources): string =>
  path.relative(base, file).split(path.sep).join('/').replace(markdownExtension, '.html')

export const toUrl = (name: string): string => name.split('/').map(encodeURIComponent).join('/')
