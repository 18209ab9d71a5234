// What each local URL of a page leads to: another page, a file to copy, or nothing.
import fs from 'node:fs'
import path from 'node:path'
import {unescape as decodePercents} from 'node:querystring'
import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {mediaTypeOf} from '../../../engines/embeds/media.js'
import {findLinked, isInside} from '../../../node/files/paths.js'
import {assetFolder} from '../output/ownership.js'
import {isNotebook, nameIn, type Sources, siteName} from '../sources.js'
import {isHidden, pageExtension} from '../walk.js'
import {type Book, type BookPage, frontNames, urlFrom} from './book.js'
import {type LocalUrl, visitLocalUrls} from './urls.js'

const isMedia = (file: string): boolean =>
  /\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|tiff?|vtt|webp)$/i.test(file) || !!mediaTypeOf(path.basename(file))

/** Not a path from `/`, a bundler's alias, a template's variable, or a link to a site's route. */
const namesFile = ({path: link, element}: LocalUrl): boolean =>
  !/^[/@~]|\{[{%]|\$\{/.test(decodePercents(link)) && (element.tagName !== 'a' || /\.[a-z][a-z\d]{0,7}$/i.test(link))

/** Docusaurus also looks for a linked page from the root of its docs, which may be any of these. */
const foldersUpFrom = (folder: string, top: string): string[] =>
  folder === top || !isInside(top, folder) ? [folder] : [folder, ...foldersUpFrom(path.dirname(folder), top)]

const missing = 'There is no such file. Write its path from this page.'

/** A page, a file to copy and its name in the built site, or why there is neither. */
type Found = {page: BookPage} | {name: string; real: string} | {fault: string}

function reporterFor(file: VFile): (url: LocalUrl, reason: string) => void {
  // The CSV plugin has given its reason for these lines.
  const said = new Set(file.messages.filter(({ruleId}) => ruleId === 'unreadable-file').map(({line}) => line))
  return ({path: link, place}, reason) => {
    if (/\.[ct]sv$/i.test(link) && said.has(place?.start.line)) return
    file.message(`\`${decodePercents(link)}\` ${reason}`, {place, ruleId: 'unreadable-file', source: 'remark-figura'})
  }
}

export class Links {
  readonly #pages: Map<string, BookPage>
  /** The folder of the Docusaurus site, if the pages are read as its own. */
  readonly #site: string | undefined

  constructor(
    readonly sources: Sources,
    {pages, contents}: Book
  ) {
    this.#pages = new Map([...pages, ...(contents ? [contents] : [])].map((page) => [page.name.normalize(), page]))
    this.#site = sources.format === 'mdx' ? sources.siteConfig && path.dirname(sources.siteConfig) : undefined
  }

  /** `a.md`, `a.html`, `a` and a folder all lead to a page. */
  #findPage(folder: string, link: string): BookPage | undefined {
    const name = siteName(path.resolve(folder, decodePercents(link)), this.sources).normalize()
    const inside = frontNames.map((front) => path.posix.join(name, front))
    const names = link.endsWith('/') ? [...inside, `${name}.html`] : [name, `${name}.html`, ...inside]
    const page = names.map((each) => this.#pages.get(each)).find(Boolean)
    // A link to the notebook that a page was made from is a download.
    return isNotebook(link) && !isNotebook(page?.source ?? '') && findLinked(folder, link) ? undefined : page
  }

  /** Pictures, sound and video may be anywhere in the project. Anything else must lie, unhidden, among the pages. */
  #findFile(folder: string, link: string): Found | undefined {
    const {base, project} = this.sources
    const file = findLinked(folder, link)
    if (!file) return undefined
    if (!fs.statSync(file).isFile()) return {fault: 'It is a folder with no page of its own.'}
    if (pageExtension.test(file) && !isNotebook(file))
      return {fault: 'It is not one of the pages. Add it to the command.'}
    const real = fs.realpathSync(file)
    if (!isInside(project, file) || !isInside(fs.realpathSync(project), real)) {
      return {fault: 'It lies outside the project. Move it inside, or run figura from a folder that holds it.'}
    }
    // `..` starts with a dot too.
    if (!isMedia(real) && isHidden(path.relative(fs.realpathSync(base), real))) {
      return {fault: "It is hidden, or outside the pages' folder. Move it among the pages."}
    }
    return {name: isInside(base, file) ? nameIn(base, file) : `${assetFolder}/files/${nameIn(project, file)}`, real}
  }

  /** The folders that a path may start from. https://docusaurus.io/docs/markdown-features/links */
  #startsOf(link: string, from: BookPage): string[] {
    const {base, project, format} = this.sources
    const site = this.#site
    if (site && link.startsWith('@site/')) return [site]
    if (link.startsWith('/')) return site ? [base, path.join(site, 'static')] : [base]
    const own = path.dirname(from.source ?? '')
    return format === 'mdx' && pageExtension.test(link) && !/^\.\.?\//.test(link) ? foldersUpFrom(own, project) : [own]
  }

  #find({path: written}: LocalUrl, from: BookPage): Found {
    const link = written.replace(this.#site ? /^(?:@site)?\// : /^\//, './')
    for (const folder of this.#startsOf(written, from)) {
      const page = this.#findPage(folder, link)
      const found = page ? {page} : this.#findFile(folder, link)
      if (found) return found
    }
    return {fault: missing}
  }

  /** Reports the files that a relative path names and that are not there, which no host can mend. */
  check(content: Root, from: BookPage, file: VFile): void {
    const report = reporterFor(file)
    visitLocalUrls(content, (url) => {
      const found = namesFile(url) ? this.#find(url, from) : undefined
      if (found && 'fault' in found && found.fault === missing)
        report(url, 'is missing. Write its path from this page.')
      return undefined
    })
  }

  /** Points each local URL at its place in the built site. Returns the real paths of the files to copy, by name there. */
  rewrite(content: Root, from: BookPage, file: VFile): Map<string, string> {
    const copies = new Map<string, string>()
    const report = reporterFor(file)
    visitLocalUrls(content, (url) => {
      const found = this.#find(url, from)
      if ('fault' in found) {
        report(url, `is not in the built site. ${found.fault}`)
        return undefined
      }
      if ('real' in found) copies.set(found.name, found.real)
      const {name, source} = 'page' in found ? found.page : {...found, source: undefined}
      if (source && !this.sources.chosen.has(source) && url.element.tagName === 'a') {
        // `--only` leaves that page out, so the words stay and the link goes.
        Object.assign(url.element, {tagName: 'span', properties: {id: url.element.properties.id}})
      }
      return urlFrom(from.name, name) + url.suffix
    })
    return copies
  }
}
