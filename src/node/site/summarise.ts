// One page, read as far as the index needs: the same steps as the preset's, and no typesetting.
import type {Root} from 'mdast'
import type {PluggableList, Processor} from 'unified'
import {VFile} from 'vfile'
import {splitFrontMatter} from '../../core/front-matter.js'
import type {Entry} from '../../core/model/targets.js'
import type {Settings} from '../../core/options/settings.js'
import type {Options} from '../../core/options/types.js'
import {plainHost} from '../../core/page/host.js'
import {createPage, type Setup} from '../../core/page/page.js'
import {asTyped, squeeze} from '../../core/tree/to-text.js'
import {read} from '../../steps/read/index.js'
import {addSyntax} from '../../steps/syntax/index.js'
import {createParser, isMdx} from './parser.js'

/** All that the index needs of a page. It does not depend on any other page. */
export interface Summary {
  entries: Entry[]
  takenIds: string[]
  /** What its front matter overrides. */
  options: Pick<Options, 'numbering' | 'locale'>
  chapter?: string
  title?: string
}

/** How a host reads its pages, where that differs from remark and MDX. */
export interface Dialect {
  /** Plugins that the host runs before the preset, and that add or change what is numbered. */
  remarkPlugins?: PluggableList
  /** The text that the host would parse, and whether as MDX. Default: as it is, and by the file's extension. */
  preprocess?: (text: string, path: string) => {text: string; mdx: boolean}
}

function createProcessor(mdx: boolean, settings: Settings, plugins: PluggableList): Processor<Root> {
  return createParser(mdx)
    .use(plugins)
    .use(function () {
      addSyntax(this, settings.options)
    })
    .freeze()
}

export function summariseTree(tree: Root, file: VFile, setup: Setup): Summary {
  const page = createPage(tree, file, setup)
  const entries = read(tree, page).entries.map((entry) => ({...entry, position: undefined}))
  const heading = entries.find((entry) => entry.depth === 1)
  const {numbering, locale} = page.options
  const given = setup.settings.options
  return {
    // A slice of a string keeps all of it alive, and the copy does not.
    entries: JSON.parse(JSON.stringify(entries)),
    takenIds: [...page.takenIds],
    options: numbering === given.numbering && locale === given.locale ? {} : {numbering, locale},
    chapter: page.chapter,
    title: heading && squeeze(asTyped(heading.caption))
  }
}

export function createSummariser(given: Settings, dialect: Dialect): (text: string, path: string) => Promise<Summary> {
  // A page's problems are reported when it is compiled.
  const settings = given.with({onProblem: 'ignore'})
  const processors = new Map<boolean, Processor<Root>>()
  return async (original, path) => {
    const {text, mdx} = dialect.preprocess?.(original, path) ?? {text: original, mdx: isMdx(path)}
    const processor = processors.get(mdx) ?? createProcessor(mdx, settings, dialect.remarkPlugins ?? [])
    processors.set(mdx, processor)
    const {matter, body} = splitFrontMatter(text)
    const file = new VFile({path, value: body, data: {matter}})
    const tree = (await processor.run(processor.parse(file), file)) as Root
    const host = {...plainHost, jsx: mdx}
    const summary = summariseTree(tree, file, {settings, host, parse: (markdown) => processor.parse(markdown)})
    return typeof matter.title === 'string' ? {...summary, title: matter.title} : summary
  }
}
