import type {Root} from 'hast'
import {h} from 'hastscript'
import rehypeDocument from 'rehype-document'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {EXIT, visit} from 'unist-util-visit'
import {isRecord} from '../../../core/is-record.js'
import type {Config} from '../config.js'
import {generator} from '../output/ownership.js'
import type {Assets} from './assets.js'
import {type Book, type BookPage, urlFrom} from './book.js'
import {header, pager} from './navigation.js'

/** What every page has around it. */
interface Frame {
  book: Book
  config: Config
  assets: Assets
}

const rightToLeft = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa']

function toLocale(tag: unknown): Intl.Locale | undefined {
  try {
    return typeof tag === 'string' ? new Intl.Locale(tag.replaceAll('_', '-')) : undefined
  } catch {
    return undefined
  }
}

function hasTopHeading(content: Root): boolean {
  let found = false
  visit(content, {tagName: 'h1'}, () => {
    found = true
    return EXIT
  })
  return found
}

export function toDocument(content: Root, page: BookPage, matter: unknown, {book, config, assets}: Frame): string {
  const {title, description, lang, figura} = isRecord(matter) ? matter : ({} as Record<string, unknown>)
  const locale = [lang, isRecord(figura) && figura.locale, config.options.locale].map(toLocale).find(Boolean)
  const heading = typeof title === 'string' && !hasTopHeading(content) ? h('h1', title) : undefined
  const processor = unified()
    .use(rehypeDocument, {
      title: page.title,
      language: locale?.toString(),
      dir: rightToLeft.includes(locale?.maximize().script ?? '') ? 'rtl' : 'ltr',
      meta: [
        {name: 'generator', content: generator},
        ...(typeof description === 'string' ? [{name: 'description', content: description}] : [])
      ],
      css: assets.css.map((name) => urlFrom(page.name, name)),
      js: assets.js.map((name) => urlFrom(page.name, name))
    })
    .use(rehypeStringify)
  const main = h('main', heading)
  main.children = main.children.concat(content.children as typeof main.children)
  return processor.stringify(processor.runSync(h(null, header(page, book.home), main, pager(page))))
}
