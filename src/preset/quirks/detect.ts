import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {isRecord} from '../../core/is-record.js'
import type {Host} from '../../core/page/host.js'
import {plainHost} from '../../core/page/host.js'
import {astroQuirks} from './astro.js'
import {docusaurusQuirks} from './docusaurus/index.js'
import {endsMdxTree} from './mdx.js'

declare module 'vfile' {
  interface DataMap {
    /** Set by a host's adapter, for what cannot be detected. */
    figuraHost: Partial<Host>
  }
}

/** Whether the pipeline ends in remark-rehype and rehype-stringify, with `allowDangerousHtml` and no other setting. */
function writesRawHtml({attachers}: Pick<Processor, 'attachers'>): boolean {
  return ['remarkRehype', 'rehypeStringify'].every((name, index) => {
    const [plugin, options] = attachers.at(index - 2) ?? []
    return (
      plugin?.name === name &&
      isRecord(options) &&
      options.allowDangerousHtml === true &&
      Object.keys(options).length === 1
    )
  })
}

/** MDX hands its node types to remark-rehype, and its settings to later plugins. Both survive minifying. */
function detectOutput(processor: Pick<Processor, 'attachers'>, settings: Record<string, unknown>[]): Partial<Host> {
  const jsx = settings.some(endsMdxTree) && settings.some((each) => 'remarkPlugins' in each || 'outputFormat' in each)
  const runtime = settings.find((options) => typeof options.jsxImportSource === 'string')?.jsxImportSource
  // A runtime that is handed to `evaluate` has no name. Vue's and Solid's ask for HTML's attribute names.
  const isHtmlCased = settings.some((options) => options.elementAttributeNameCase === 'html')
  return {
    jsx,
    innerHtml: jsx && ['react', 'preact', 'astro'].includes(String(runtime ?? (isHtmlCased ? '' : 'react'))),
    rawHtml: writesRawHtml(processor)
  }
}

/** Looks at a processor's plugins once, and returns a function that gives the host of each file. */
export function hostDetector(processor: Pick<Processor, 'attachers'>): (file: VFile) => Host {
  const settings = processor.attachers.map(([, options]) => options).filter(isRecord)
  const isNext = settings.some((options) => options.providerImportSource === 'next-mdx-import-source-file')
  // The one plugin of Starlight's that has a name of its own.
  const isStarlight = processor.attachers.some(([plugin]) => plugin.name === 'remarkDirectivesRestoration')
  const base = {...plainHost, ...detectOutput(processor, settings), dropsMessages: isNext, ownsHeadings: isStarlight}
  const docusaurus = docusaurusQuirks(settings.some((options) => options.anchorsMaintainCase === true))
  return ({data}) => ({
    ...base,
    ...('compilerName' in data ? docusaurus : 'astro' in data && astroQuirks),
    ...data.figuraHost
  })
}
