// What the content plugins have loaded, in reading order.
import path from 'node:path'
import type {AllContent, LoadContext} from '@docusaurus/types'
import type {Source} from '../../node/site/books.js'
import {loadedContent, warnOfMissing} from '../../preset/quirks/docusaurus/internals.js'
import {titleMayBeOurs} from './openings.js'

/** The parts of the content plugins' data that are read here. */
interface Metadata {
  source: string
  permalink: string
  title?: string
  description?: string
  frontMatter?: {draft?: boolean; unlisted?: boolean; title?: string; description?: string}
}

interface SidebarItem {
  type: string
  id?: string
  link?: SidebarItem
  items?: SidebarItem[]
}

interface Version {
  versionName: string
  isLast: boolean
  contentPath: string
  contentPathLocalized?: string
  docs: (Metadata & {id: string; sidebar?: string})[]
  sidebars: Record<string, SidebarItem[]>
}

export interface PageSource extends Source {
  /** What stands for it in Docusaurus's metadata. */
  names: string[]
  /** What Docusaurus took from its text, for want of front matter. */
  taken: {title?: string; lead?: string}
}

/** One version of one docs instance. */
export interface DocsVersion {
  instance: string
  isLatest: boolean
  folders: string[]
  sources: PageSource[]
  /** The same, by the sidebar that shows each. The last holds those in none. */
  bySidebar: PageSource[][]
}

export interface Contents {
  versions: DocsVersion[]
  /** Blog posts and pages. */
  loose: PageSource[]
}

export const docName = (instance: unknown, version: unknown, id: string): string => `${instance} ${version} ${id}`

/** A category's own doc comes before its items. A `ref` only points at a doc that has its place elsewhere. */
function docIds({type, id, link, items = []}: SidebarItem): (string | undefined)[] {
  return type === 'doc' ? [id] : [...(link ? [link] : []), ...items].flatMap(docIds)
}

const naturally = new Intl.Collator('en', {numeric: true})

function readVersion(
  instance: string,
  version: Version,
  toSource: (page: Metadata, name: string) => PageSource
): DocsVersion {
  // By id, because a translated file's path is not beside its neighbours'.
  const docs = [...version.docs].sort((a, b) => naturally.compare(a.id, b.id))
  const sources = new Map<unknown, PageSource>(
    docs.map((doc) => [doc.id, toSource(doc, docName(instance, version.versionName, doc.id))])
  )
  const sourcesOf = (ids: unknown[]): PageSource[] => [...new Set(ids)].flatMap((id) => sources.get(id) ?? [])
  const sidebars = Object.entries(version.sidebars).map(([name, items]) => ({name, ids: items.flatMap(docIds)}))
  // A doc that several sidebars list belongs to the one that is shown beside it.
  const shown = new Map<unknown, string | undefined>(docs.map(({id, sidebar}) => [id, sidebar]))
  const homes = new Map<unknown, string>()
  for (const {name, ids} of sidebars)
    for (const id of ids) if (!homes.has(id) || shown.get(id) === name) homes.set(id, name)
  const unplaced = docs.flatMap(({id}) => (homes.has(id) ? [] : id))
  return {
    instance,
    isLatest: version.isLast,
    folders: [version.contentPath, version.contentPathLocalized].filter((folder) => folder !== undefined),
    sources: sourcesOf([...sidebars.flatMap(({ids}) => ids), ...unplaced]),
    bySidebar: [...sidebars.map(({name, ids}) => ids.filter((id) => homes.get(id) === name)), unplaced].map(sourcesOf)
  }
}

export function contentsOf(allContent: AllContent, {siteDir, siteConfig}: LoadContext): Contents {
  const {trailingSlash, baseUrl} = siteConfig
  const urlOf = (permalink: string): string =>
    trailingSlash === undefined || permalink === baseUrl
      ? permalink
      : permalink.replace(/\/?$/, trailingSlash ? '/' : '')
  function toSource({source, permalink, title, description, frontMatter = {}}: Metadata, name = permalink): PageSource {
    const taken = {
      title: frontMatter.title === undefined ? title : undefined,
      lead: frontMatter.description === undefined ? description : undefined
    }
    return {
      file: path.resolve(siteDir, source.replace(/^@site\//, '')),
      url: urlOf(permalink),
      title: titleMayBeOurs(taken.title ?? '') ? undefined : title,
      // By the front matter, so that `docusaurus start` shows the numbers that will be published.
      hidden: Boolean(frontMatter.draft || frontMatter.unlisted),
      names: [permalink, name],
      taken
    }
  }
  const instances = <Content>(name: string): [string, Content | null][] =>
    Object.entries(allContent[`docusaurus-plugin-content-${name}`] ?? {}) as [string, Content | null][]

  const versions = instances<{loadedVersions?: Version[]}>('docs').flatMap(([instance, content]) => {
    if (!content?.loadedVersions) warnOfMissing(loadedContent)
    return (content?.loadedVersions ?? []).map((version) => readVersion(instance, version, toSource))
  })
  const posts = instances<{blogPosts: {metadata: Metadata}[]}>('blog').flatMap(([, blog]) => blog?.blogPosts ?? [])
  const pages = instances<(Metadata & {type: string})[]>('pages').flatMap(([, content]) => content ?? [])
  const loose = [...posts.map(({metadata}) => metadata), ...pages.filter(({type}) => type === 'mdx')]
  return {versions, loose: loose.map((page) => toSource(page))}
}
