// What the content plugins have loaded, as books in reading order.
import path from 'node:path'
import type {AllContent, LoadContext} from '@docusaurus/types'
import type {Source} from '../../node/site/books.js'
import {hasMark} from './descriptions.js'

/** The parts of the content plugins' data that are read here. */
interface Metadata {
  source: string
  permalink: string
  title?: string
  frontMatter?: {draft?: boolean; unlisted?: boolean}
}

interface SidebarItem {
  type: string
  id?: string
  link?: SidebarItem
  items?: SidebarItem[]
}

interface Version {
  isLast: boolean
  contentPath: string
  contentPathLocalized?: string
  docs: (Metadata & {id: string})[]
  sidebars: Record<string, SidebarItem[]>
}

/** One version of one docs instance. */
export interface DocsVersion {
  instance: string
  isLatest: boolean
  folders: string[]
  sources: Source[]
}

export interface Contents {
  versions: DocsVersion[]
  /** Blog posts and pages. */
  loose: Source[]
}

/** A category's own doc comes before its items. A `ref` only points at a doc that has its place elsewhere. */
function docIds({type, id, link, items = []}: SidebarItem): (string | undefined)[] {
  return type === 'doc' ? [id] : [...(link ? [link] : []), ...items].flatMap(docIds)
}

const naturally = new Intl.Collator('en', {numeric: true})

function inReadingOrder({docs, sidebars}: Version): Metadata[] {
  const ids = [...new Set(Object.values(sidebars).flat().flatMap(docIds))]
  const places = new Map(ids.map((id, place) => [id, place]))
  const placeOf = ({id}: {id: string}): number => places.get(id) ?? places.size
  // By id, because a translated file's path is not beside its neighbours'.
  return [...docs].sort((a, b) => placeOf(a) - placeOf(b) || naturally.compare(a.id, b.id))
}

export function contentsOf(allContent: AllContent, {siteDir, siteConfig}: LoadContext): Contents {
  const {trailingSlash, baseUrl} = siteConfig
  const urlOf = (permalink: string): string =>
    trailingSlash === undefined || permalink === baseUrl
      ? permalink
      : permalink.replace(/\/?$/, trailingSlash ? '/' : '')
  const toSource = ({source, permalink, title, frontMatter}: Metadata): Source => ({
    file: path.resolve(siteDir, source.replace(/^@site\//, '')),
    url: urlOf(permalink),
    title: title && hasMark(title) ? undefined : title,
    // By the front matter, so that `docusaurus start` shows the numbers that will be published.
    hidden: Boolean(frontMatter?.draft || frontMatter?.unlisted)
  })
  const instances = <Content>(name: string): [string, Content | null][] =>
    Object.entries(allContent[`docusaurus-plugin-content-${name}`] ?? {}) as [string, Content | null][]

  const versions = instances<{loadedVersions: Version[]}>('docs').flatMap(([instance, content]) =>
    (content?.loadedVersions ?? []).map((version) => ({
      instance,
      isLatest: version.isLast,
      folders: [version.contentPath, version.contentPathLocalized].filter((folder) => folder !== undefined),
      sources: inReadingOrder(version).map(toSource)
    }))
  )
  const posts = instances<{blogPosts: {metadata: Metadata}[]}>('blog').flatMap(([, blog]) => blog?.blogPosts ?? [])
  const pages = instances<(Metadata & {type: string})[]>('pages').flatMap(([, content]) => content ?? [])
  const loose = [...posts.map(({metadata}) => metadata), ...pages.filter(({type}) => type === 'mdx')]
  return {versions, loose: loose.map(toSource)}
}
