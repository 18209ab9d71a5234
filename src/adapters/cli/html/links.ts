// Points each local URL at its place in the built site, and notes the files to copy there.
import fs from 'node:fs'
import path from 'node:path'
import {unescape as decodePercents} from 'node:querystring'
import type {Element, Root} from 'hast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {mediaTypeOf} from '../../../engines/embeds/media.js'
import {findLinked, isInside} from '../../../node/files/paths.js'
import {markdownExtension, type Sources, siteName} from '../sources.js'
import {assetFolder} from './assets.js'
import {type Book, type BookPage, frontNames, urlFrom} from './book.js'

const isLocal = (url: string): boolean => !/^(?:[a-z][a-z\d+.-]*:|\/\/|[#?]|$)/i.test(url)
const isMedia = (file: string): boolean =>
  /\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|tiff?|vtt|webp)$/i.test(file) || !!mediaTypeOf(path.basename(file))

/** A name in the built site, or why there is none. */
type Found = {name: string} | {fault: string}

export class Links {
  /** By name in the built site, the real path of each file to copy. */
  readonly copies = new Map<string, string>()
  readonly #pages: Map<string, string>

  constructor(
    readonly sources: Sources,
    {pages, contents}: Book
  ) {
    this.#pages = new Map([...pages, ...(contents ? [contents] : [])].map(({name}) => [name.normalize(), name]))
  }

  /** `a.md`, `a.html`, `a` and a folder all lead to a page. */
  #findPage(folder: string, link: string): string | undefined {
    const name = siteName(path.resolve(folder, decodePercents(link)), this.sources).normalize()
    const inside = frontNames.map((front) => path.posix.join(name, front))
    const names = link.endsWith('/') ? [...inside, `${name}.html`] : [name, `${name}.html`, ...inside]
    return names.map((each) => this.#pages.get(each)).find(Boolean)
  }

  /** Pictures, sound and video may be anywhere in the project. Anything else must lie, unhidden, among the pages. */
  #findFile(folder: string, link: string): Found {
    const {base, project} = this.sources
    const file = findLinked(folder, link)
    if (!file || !fs.statSync(file).isFile()) return {fault: 'There is no such file. Write its path from this page.'}
    if (markdownExtension.test(file)) return {fault: 'It is not one of the pages. Add it to the command.'}
    const real = fs.realpathSync(file)
    if (!isInside(project, file) || !isInside(fs.realpathSync(project), real)) {
      return {fault: 'It lies outside the project. Move it inside, or run figura from a folder that holds it.'}
    }
    // `..` starts with a dot too.
    if (!isMedia(real) && /(?:^|[\\/])\./.test(path.relative(fs.realpathSync(base), real))) {
      return {fault: "It is hidden, or outside the pages' folder. Move it among the pages."}
    }
    const name = isInside(base, file)
      ? siteName(file, this.sources)
      : `${assetFolder}/files/${siteName(file, {...this.sources, base: project})}`
    this.copies.set(name, real)
    return {name}
  }

  #rewriteUrl(url: string, element: Element, page: BookPage, file: VFile): string {
    if (!isLocal(url)) return url
    const [, target = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? []
    const folder = target.startsWith('/') ? this.sources.base : path.dirname(page.source ?? '')
    const link = target.replace(/^\//, './')
    const name = this.#findPage(folder, link)
    const found = name ? {name} : this.#findFile(folder, link)
    if ('name' in found) return urlFrom(page.name, found.name) + suffix
    const reason = `\`${decodePercents(target)}\` is not in the built site. ${found.fault}`
    file.message(reason, {place: element.position, ruleId: 'unreadable-file', source: 'remark-figura'})
    return url
  }

  rewrite(content: Root, page: BookPage, file: VFile): void {
    visit(content, 'element', (element) => {
      const {properties} = element
      const rewrite = (url: string): string => this.#rewriteUrl(url, element, page, file)
      for (const key of ['href', 'src', 'poster', 'data']) {
        const url = properties[key]
        if (typeof url === 'string') properties[key] = rewrite(url)
      }
      if (typeof properties.srcSet !== 'string') return
      // Each candidate is a URL, which may hold commas but not end in one, and then its size.
      properties.srcSet = properties.srcSet.replace(
        /([^\s,](?:\S*[^\s,])?)([^,]*)/g,
        (_, url: string, size: string) => rewrite(url) + size
      )
    })
  }
}
