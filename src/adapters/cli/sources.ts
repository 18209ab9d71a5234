// From the paths on the command line to the site's pages.
import fs from 'node:fs'
import path from 'node:path'
import {isInside} from '../../node/files/paths.js'
import type {Call, Format} from './arguments.js'
import {findSiteConfig, inSidebarOrder} from './docusaurus.js'
import {pageExtension, type Refusal, Walk} from './walk.js'
import {WrongCall} from './wrong-call.js'

export interface Sources {
  /** Absolute paths, in the order in which they are numbered. */
  pages: string[]
  /** The pages that the command works on. The others only take their numbers. */
  chosen: Set<string>
  refusals: Refusal[]
  /** The deepest folder that holds every input. */
  base: string
  /** What pages may take files from: the working folder, or `base` if that is elsewhere. */
  project: string
  format: Format
  /** The config of the Docusaurus site that the pages lie in. */
  siteConfig?: string
}

/** Quarto's and R Markdown's. */
export const isNotebook = (file: string): boolean => /\.(?:qmd|rmd)$/i.test(file)

const stemOf = (file: string): string => file.replace(pageExtension, '')

const collator = new Intl.Collator('en', {numeric: true})

/** `2` before `10`, and `a.md` before `a-b.md` and the folder `a`. */
function inNaturalOrder(files: string[]): string[] {
  const stepsOf = (file: string): string[] => stemOf(file).split(path.sep)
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

/** A Markdown page beside a notebook was made from it, with the results of its code. */
function withoutRenderedNotebooks(pages: string[]): string[] {
  const rendered = new Set(pages.filter((page) => !isNotebook(page)).map(stemOf))
  return pages.filter((page) => !isNotebook(page) || !rendered.has(stemOf(page)))
}

function isFolder(given: string): boolean {
  if (!fs.existsSync(given)) throw new WrongCall(`There is no file or folder ${given}.`)
  if (fs.statSync(given).isDirectory()) return true
  if (pageExtension.test(given)) return false
  throw new WrongCall(`${given} is not Markdown. A page's name ends in .md, .markdown, .mdx, .qmd or .Rmd.`)
}

/** Whether a file lies under one of the paths of `--only`, each of which must hold a page. */
function chooser(only: string[], pages: string[]): (file: string) => boolean {
  const idle = only.find((given) => !pages.some((page) => isInside(path.resolve(given), page)))
  if (idle) throw new WrongCall(`\`--only ${idle}\` matches none of the pages. Write its path from the working folder.`)
  return (file) => only.length === 0 || only.some((given) => isInside(path.resolve(given), file))
}

export function findSources({paths, format, only}: Call): Sources {
  const inputs = paths.map((given) => ({whole: path.resolve(given), isFolder: isFolder(given)}))
  const folders = inputs.map(({whole, isFolder}) => (isFolder ? whole : path.dirname(whole)))
  const base = commonFolder(folders)
  const project = isInside(process.cwd(), base) ? process.cwd() : base
  // Docusaurus makes no page of a name that starts with `_`.
  const skipped = format === 'mdx' ? /^[._]|^node_modules$/ : /^\.|^node_modules$/
  const walk = new Walk(
    [project, ...folders].map((folder) => fs.realpathSync(folder)),
    skipped
  )
  for (const {whole} of inputs) walk.add(whole)
  if (walk.pages.length + walk.refusals.length === 0) {
    throw new WrongCall(`There is no .md or .mdx file in ${paths.join(', ')}.`)
  }
  const byName = inNaturalOrder(withoutRenderedNotebooks(walk.pages))
  const pages = format === 'mdx' ? inSidebarOrder(byName, base) : byName
  const chosen = new Set(pages.filter(chooser(only, pages)))
  return {pages, chosen, refusals: walk.refusals, base, project, format, siteConfig: findSiteConfig(base)}
}

/** A file's path below a folder, with forward slashes. */
export const nameIn = (folder: string, file: string): string => path.relative(folder, file).split(path.sep).join('/')

/** A page's path in the built site. */
export const siteName = (file: string, {base}: Sources): string => nameIn(base, file).replace(pageExtension, '.html')

export const toUrl = (name: string): string => name.split('/').map(encodeURIComponent).join('/')
