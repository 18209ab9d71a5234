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
import {tooLargeReason} from '../../node/files/page-size.js'
import {readText} from '../../node/files/read.js'
import {buildIndex} from '../../node/site/build.js'
import {createParser} from '../../node/site/parser.js'
import {pluginFor} from '../../preset/plugin.js'
import type {CommandDialect} from './dialect/index.js'
import {Progress} from './progress.js'
import {type Sources, siteName, toUrl} from './sources.js'
import {whyUnreadable} from './walk.js'

const source = 'remark-figura'
const top = {line: 1, column: 1}

export async function indexSources(sources: Sources, options: Options, dialect: CommandDialect): Promise<SiteIndex> {
  const progress = new Progress('Indexing page', sources.pages.length)
  // From the site's root. `build` makes each link relative to the page that it is on.
  const pages = sources.pages.map((file) => ({path: file, url: `/${toUrl(siteName(file, sources))}`}))
  const site = await buildIndex(pages, options, {
    ...dialect,
    preprocess(text, file) {
      progress.step()
      return dialect.preprocess(text, file)
    }
  })
  progress.clear()
  return site
}

/** Returns a function that runs the preset on a file's text. */
function createTransformer(options: Options, dialect: CommandDialect): (file: VFile) => Root {
  const [markdown, jsx] = [false, true].map((mdx) =>
    createParser(mdx).use(dialect.remarkPlugins).use(pluginFor(features), options)
  )
  return (file) => {
    const {text, mdx, isMatterBroken, isTooLarge} = dialect.preprocess(String(file), file.path)
    const {matter, body} = splitFrontMatter(text)
    file.data = {matter, figuraHost: dialect.host}
    if (isTooLarge) {
      file.message(tooLargeReason, {place: top, ruleId: 'too-large', source})
      return {type: 'root', children: [{type: 'code', value: String(file).slice(text.length)}]}
    }
    file.value = text
    if (isMatterBroken) {
      const reason = 'The front matter is not YAML, so it is read as text. Put a value that holds `: ` in quotes.'
      file.message(reason, {place: top, ruleId: 'invalid-option', source})
    }
    const processor = (mdx ? jsx : markdown) as Processor<Root, Root, Root>
    return processor.runSync(processor.parse(body), file)
  }
}

function addError(file: VFile, error: unknown): void {
  const {reason, place, ruleId = 'unreadable-file', source: origin = source} = error as VFile['messages'][0]
  file.message(reason ?? whyUnreadable(error as Error), {place, ruleId, source: origin}).fatal = true
}

export const hasError = ({messages}: VFile): boolean => messages.some(({fatal}) => fatal)

/** A command's work on a page. It may add messages, and return what to do if none of them is an error. */
type PageStep = (tree: Root, file: VFile, index: number) => (() => void) | undefined

/** Runs `step` on each chosen page. Returns those files and the ones that were refused, with only their messages. */
export async function readPages(
  {pages, chosen, refusals, project}: Sources,
  options: Options & {site: SiteIndex},
  dialect: CommandDialect,
  step: PageStep
): Promise<VFile[]> {
  const fileAt = (page: string): VFile =>
    new VFile({path: project === process.cwd() ? path.relative(project, page) : page})
  // The preset only warns, so that one problem does not hide the next. The severities are applied afterwards.
  const severities = resolveOptions(options).onProblem
  const transform = createTransformer({...options, onProblem: 'warn'}, dialect)
  const unindexed = new Map(options.site.problems.map(({path: page, reason}) => [path.resolve(page), reason]))
  const progress = new Progress('Reading page', chosen.size)

  const files = refusals.map((refusal) => {
    const file = fileAt(refusal.file)
    addError(file, refusal)
    return file
  })
  for (const [index, page] of pages.entries()) {
    const file = fileAt(page)
    if (!chosen.has(page)) {
      if (!unindexed.has(page)) continue
      const reason = `It cannot be read, so the numbers after it may be wrong. ${unindexed.get(page)}`
      file.message(reason, {ruleId: 'unreadable-file', source})
      files.push(file)
      continue
    }
    progress.step()
    try {
      file.value = await readText(page)
      const finish = step(transform(file), file, index)
      for (const message of file.messages) message.fatal = severities[message.ruleId as RuleId] === 'throw'
      if (!hasError(file)) finish?.()
    } catch (error) {
      addError(file, error)
    }
    const messages = file.messages.filter(({ruleId, fatal}) => fatal || severities[ruleId as RuleId] !== 'ignore')
    files.push(new VFile({path: file.path, messages}))
  }
  progress.clear()
  return files
}
