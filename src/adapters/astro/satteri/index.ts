// Sätteri takes no syntax extensions. So a page is parsed with our syntax first, and what is ours is masked before
// Sätteri parses it. The first plugin puts that back into Sätteri's tree, and runs the preset on it.
import {AsyncLocalStorage} from 'node:async_hooks'
import type {Root} from 'mdast'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import {resolveOptions} from '../../../core/options/resolve.js'
import type {Project, RemarkPlugin} from '../plugin.js'
import type {Logger, MarkdownProcessor} from '../types.js'
import {type Masked, mask, withTruePlace} from './mask.js'
import {createFinder} from './spans.js'
import type {PluginContext, Render, Satteri, Shared} from './types.js'
import {unmask} from './unmask.js'

interface Setup {
  plugin: RemarkPlugin
  digest: string
  project: Project
  logger: Logger
}

/** The page that Sätteri is working on. */
interface Job {
  masked: Masked
  mdx: boolean
  remark: Processor<Root, Root, Root>
  /** Why our parser refused the page. It matters only if Sätteri takes it. */
  refusal?: unknown
}

export const isSatteri = (processor: MarkdownProcessor): processor is Satteri => processor.name === 'satteri'

export function addToSatteri(satteri: Satteri, {plugin, digest, project, logger}: Setup): void {
  const {features, mdastPlugins} = satteri.options
  const {createRenderer, createMdxRenderer} = satteri
  const options = resolveOptions(project.options)
  const jobs = new AsyncLocalStorage<Job>()

  function masking(render: Render, shared: Shared, mdx: boolean): Render {
    const gfm = (features.gfm ?? shared.gfm) !== false
    const syntax = [
      ...(mdx ? [remarkMdx] : []),
      ...(gfm ? [remarkGfm] : []),
      ...(features.directive ? [remarkDirective] : [])
    ]
    const remark = unified().use(remarkParse).use(syntax).use(plugin)
    const findSpans = createFinder((text) => remark.parse(text), {...features, mdx}, options)
    return (content, ...rest) => {
      const source = content.replace(/^\uFEFF/, '')
      const job: Job = {masked: mask(source, []), mdx, remark}
      try {
        job.masked = mask(source, findSpans(source))
      } catch (error) {
        job.refusal = error
      }
      return jobs.run(job, render, job.masked.text, ...rest).catch((error) => {
        throw withTruePlace(error, job.masked)
      })
    }
  }

  function before(root: Root, context: PluginContext): void {
    const job = jobs.getStore()
    if (!job) return
    const {masked, mdx, remark, refusal} = job
    // A formula is one string of HTML, which is many times faster to hand to Sätteri than its elements.
    const figuraHost = {jsx: mdx, innerHtml: mdx, rawHtml: !mdx}
    const file = new VFile({
      path: context.fileURL,
      value: masked.source.text,
      data: {astro: context.data.astro, figuraHost}
    })
    if (refusal) logger.warn(`${file.path} is not standard MDX, so its formulas stay as text. ${refusal}`)
    context.replaceNode(root, remark.runSync(unmask(root, masked), file))
  }

  if (features.definitionList && options.figures && options.captions.colon) {
    logger.warn(
      "Sätteri's `definitionList` takes lines such as `: Caption`. Write `>> Caption`, and set `captions: {colon: false}`."
    )
  }
  // It would take the dollars of "$5 and $10".
  if (options.math) features.math = false
  mdastPlugins.unshift({name: 'remark-figura', options: {position: true, digest}, before})
  satteri.createRenderer = async (shared) => {
    const renderer = await createRenderer(shared)
    return {...renderer, render: masking(renderer.render, shared, false)}
  }
  if (!createMdxRenderer) return
  satteri.createMdxRenderer = async (shared, settings) => {
    const renderer = await createMdxRenderer(shared, settings)
    return {...renderer, process: masking(renderer.process, shared, true)}
  }
}
