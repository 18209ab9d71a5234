import type {Root} from 'mdast'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {type Plugin, type Processor, unified} from 'unified'
import type {ResolvedOptions} from '../../../core/options/types.js'
import {type Masked, mask} from './mask.js'
import {createFinder, mayDiffer} from './spans.js'
import type {Dialect} from './types.js'

/** A page on its way through Sätteri. */
export interface Job {
  masked: Masked
  mdx: boolean
  remark: Processor<Root, Root, Root>
  /** Why our parser refused the page. It matters only if Sätteri takes it. */
  refusal?: unknown
}

/** Returns a function that masks a page of this dialect. */
export function createMasker(
  plugin: Plugin<[], Root>,
  dialect: Dialect,
  options: ResolvedOptions
): (text: string) => Job {
  const {mdx, gfm, directive} = dialect
  const remark = unified()
    .use(remarkParse)
    .use([...(mdx ? [remarkMdx] : []), ...(gfm === false ? [] : [remarkGfm]), ...(directive ? [remarkDirective] : [])])
    .use(plugin)
  const findSpans = createFinder(dialect, options)
  return (text) => {
    const source = text.replace(/^\uFEFF/, '')
    try {
      const spans = mayDiffer(source, dialect, options) ? findSpans(remark.parse(source), source) : []
      return {masked: mask(source, spans), mdx, remark}
    } catch (refusal) {
      return {masked: mask(source, []), mdx, remark, refusal}
    }
  }
}
