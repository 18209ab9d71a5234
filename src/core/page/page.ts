import type {Definition, Root} from 'mdast'
import type {VFile} from 'vfile'
import type {Locale} from '../locales/locale.js'
import {readPageSettings} from '../options/page-settings.js'
import type {Prefixes} from '../options/prefixes.js'
import type {Settings} from '../options/settings.js'
import type {ResolvedOptions} from '../options/types.js'
import {type Position, Source} from '../source.js'
import type {Content, ImageRecord} from '../tree/nodes.js'
import type {PageExtension} from './extension-steps.js'
import type {Host} from './host.js'
import {createReport, type Report} from './problems.js'

/** The state of one file. Nothing in it outlives the file. */
export interface Page {
  /** With the page's front matter applied. */
  readonly options: ResolvedOptions
  readonly locale: Locale
  readonly prefixes: Prefixes
  readonly host: Host
  readonly source: Source
  readonly report: Report
  /** Parses Markdown as the host would, for text that it left inside raw HTML. */
  readonly parse: (markdown: string) => Root
  /** The link definitions, by identifier. */
  readonly definitions: Map<string, Definition>
  /** The identifiers of the footnotes. */
  readonly footnotes: Set<string>
  /** The ids that the author or another plugin has given to elements. */
  readonly takenIds: Set<string>
  readonly images: Map<Content, ImageRecord>
  /** Those that have work to do on this page. */
  readonly extensions: PageExtension[]
  /** From front matter. */
  readonly chapter?: string
}

/** Starts work on a page, or returns nothing if the page has no use for it. */
export type Extension = (tree: Root, file: VFile, page: Page) => PageExtension | undefined

/** How a page is to be read. */
export interface Setup {
  settings: Settings
  host: Host
  parse: Page['parse']
  extensions?: Extension[]
}

function placeOfKey(source: Source): Position | undefined {
  const start = source.text.search(/^figura\s*:/m)
  return start === -1 ? undefined : {start: source.pointAt(start), end: source.pointAt(start + 'figura'.length)}
}

export function createPage(tree: Root, file: VFile, {settings, host, parse, extensions = []}: Setup): Page {
  const own = readPageSettings(tree, file)
  const {options, locale, prefixes} = settings.with(own.options)
  const source = new Source(String(file))
  const report = createReport(file, options.onProblem, host.lineOffset)
  for (const fault of own.faults) report('invalid-option', `In the front matter: ${fault}`, placeOfKey(source))
  const page: Page = {
    options,
    locale,
    prefixes,
    host,
    source,
    report,
    parse,
    chapter: own.chapter,
    definitions: new Map(),
    footnotes: new Set(),
    images: new Map(),
    takenIds: new Set(),
    extensions: []
  }
  page.extensions.push(...extensions.flatMap((open) => open(tree, file, page) ?? []))
  return page
}
