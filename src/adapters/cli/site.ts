// What both commands do: index the pages, then read each one with the preset.
import path from 'node:path'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {splitFrontMatter} from '../../core/front-matter.js'
import type {SiteIndex} from '../../core/model/site-index.js'
import {features} from '../../core/options/features.js'
import {resolveOptions} from '../../core/options/resolve.js'
import type {Options, RuleId} from '../../core/options/types.js'
import remarkCsv from '../../node/csv/index.js'
import {readText} from '../../node/files/read.js'
import {buildIndex} from '../../node/site/build.js'
import {createParser, isMdx} from '../../node/site/parser.js'
import {pluginFor} from '../../preset/plugin.js'
import type {Extensions} from '../../steps/syntax/index.js'
import {Progress} from './progress.js'
import {type Sources, siteName, toUrl} from './sources.js'

/** Nothing here gives `:name` a meaning, and as a directive it would take the brackets of `see:this[link](…)`. */
function withoutTextDirectives(this: Processor): void {
  const data = this.data() as Extensions
  const colon = 58
  data.micromarkExtensions = data.micromarkExtensions?.map((each) => (each.flow?.[colon] ? {flow: each.flow} : each))
}

export async function indexSources(sources: Sources, options: Options): Promise<SiteIndex> {
  const progress = new Progress('Indexing page', sources.pages.length)
  // From the site's root. `build` makes each link relative to the page that it is on.
  const pages = sources.pages.map((file) => ({path: file, url: `/${toUrl(siteName(file, sources))}`}))
  const site = await buildIndex(pages, options, {
    remarkPlugins: [withoutTextDirectives, [remarkCsv, {root: sources.project}]],
    preprocess(text, file) {
      progress.step()
      return {text, mdx: isMdx(file)}
    }
  })
  progress.clear()
  return site
}

function createProcessor(mdx: boolean, options: Options, root: string): Processor<Root, Root, Root> {
  return createParser(mdx)
    .use([withoutTextDirectives, [remarkCsv, {root}]])
    .use(pluginFor(features), options)
}

const emptyMatter = /^---\s+(?:#.*\n\s*)*---/

/** Puts the front matter into the file's data, and returns the text to parse. */
function takeFrontMatter(file: VFile): string {
  const text = String(file)
  const {matter, body} = splitFrontMatter(text)
  file.data.matter = matter
  if (body !== text && Object.keys(matter).length === 0 && !emptyMatter.test(text)) {
    const reason =
      'The front matter is left out: it is not YAML keys and values. Put a value that holds `: ` in quotes.'
    file.message(reason, {place: {line: 1, column: 1}, ruleId: 'invalid-option', source: 'remark-figura'})
  }
  return body
}

function addError(file: VFile, error: unknown): void {
  const {reason, message, place, ruleId = 'unreadable-file', source = 'remark-figura'} = error as VFile['messages'][0]
  file.message(reason ?? message ?? String(error), {place, ruleId, source}).fatal = true
}

/** Gives each page's tree to `use`, unless the page has an error. Returns the files, with only their messages. */
export async function readPages(
  {pages, project}: Sources,
  options: Options,
  use?: (tree: Root, file: VFile, index: number) => void
): Promise<VFile[]> {
  // The preset only warns, so that one problem does not hide the next. The severities are applied afterwards.
  const severities = resolveOptions(options).onProblem
  const [markdown, mdx] = [false, true].map((each) => createProcessor(each, {...options, onProblem: 'warn'}, project))
  const progress = new Progress('Reading page', pages.length)
  const files: VFile[] = []
  for (const [index, page] of pages.entries()) {
    progress.step()
    const file = new VFile({path: project === process.cwd() ? path.relative(project, page) : page})
    const processor = (isMdx(page) ? mdx : markdown) as Processor<Root, Root, Root>
    try {
      file.value = await readText(page)
      const tree = processor.runSync(processor.parse(takeFrontMatter(file)), file)
      for (const message of file.messages) message.fatal = severities[message.ruleId as RuleId] === 'throw'
      if (!file.messages.some(({fatal}) => fatal)) use?.(tree, file, index)
    } catch (error) {
      addError(file, error)
    }
    const messages = file.messages.filter(({ruleId, fatal}) => fatal || severities[ruleId as RuleId] !== 'ignore')
    files.push(new VFile({path: file.path, messages}))
  }
  progress.clear()
  return files
}
