import type {IndexedPage, SiteIndex} from './site-index.js'

/** Forward slashes, one spelling of accents, and no `.` or `..` steps. */
export function normalisePath(path: string): string {
  const steps: string[] = []
  for (const step of path.normalize('NFC').split(/[\\/]/)) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop()
    else if (step !== '.' && (step !== '' || steps.length === 0)) steps.push(step)
  }
  return steps.join('/')
}

const byPath = new WeakMap<SiteIndex, Map<string, IndexedPage>>()

/** A file's page. The index may have been made in this folder, in one above it, or on another machine. */
export function findPage(site: SiteIndex, path: string | undefined, cwd: string): IndexedPage | undefined {
  if (!path) return undefined
  const pages = byPath.get(site) ?? new Map(site.pages.map((page) => [page.path, page]))
  byPath.set(site, pages)
  const base = `${normalisePath(cwd)}/`
  const whole = normalisePath(/^(?:[A-Za-z]:)?[\\/]/.test(path) ? path : base + path)
  const deepest = whole.startsWith(base) ? base.length : whole.length
  let found = pages.get(whole.slice(deepest)) ?? pages.get(whole)
  for (
    let slash = whole.indexOf('/');
    !found && slash !== -1 && slash < deepest;
    slash = whole.indexOf('/', slash + 1)
  ) {
    found = pages.get(whole.slice(slash + 1))
  }
  return found
}
