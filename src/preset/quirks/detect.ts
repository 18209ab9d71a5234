import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {isRecord} from '../../core/is-record.js'
import {resolveOptions} from '../../core/options/resolve.js'
import type {ResolvedOptions} from '../../core/options/types.js'
import type {Host} from '../../core/page/host.js'
import {plainHost} from '../../core/page/host.js'
import {astroQuirks} from './astro.js'
import {docusaurusQuirks} from './docusaurus/index.js'
import {fumadocsQuirks} from './fumadocs/index.js'
import {endsMdxTree} from './mdx.js'
import {nextQuirks, remoteQuirks} from './next.js'
import {nextraQuirks} from './nextra.js'
import type {Pass, Pipeline, Quirks} from './quirks.js'
import {rspressQuirks} from './rspress/index.js'
import {viteQuirks} from './vite.js'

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

/** The hosts that are known by their plugins. The first that fits wins, so one that builds on another comes before it. */
const known: Quirks[] = [fumadocsQuirks, nextraQuirks, rspressQuirks, nextQuirks, remoteQuirks, viteQuirks]

const pipelineOf = ({attachers}: Pick<Processor, 'attachers'>): Pipeline => ({
  plugins: attachers.map(([plugin]) => plugin),
  settings: attachers.map(([, options]) => options).filter(isRecord)
})

const attached = new WeakSet<Processor>()

/** Fits a processor to its host, and returns what runs a pass there. The first of our plugins on it does all the work. */
export function attachQuirks(
  processor: Processor,
  optionsOf = (): ResolvedOptions => resolveOptions()
): (pass: Pass) => void {
  const pipeline = pipelineOf(processor)
  const quirks = attached.has(processor) ? undefined : known.find(({detect}) => detect(pipeline))
  attached.add(processor)
  return quirks?.attach?.(processor, pipeline, optionsOf) ?? (({run}) => run())
}

/** Looks at a processor's plugins once, and returns a function that gives the host of each file. */
export function hostDetector(processor: Pick<Processor, 'attachers'>): (file: VFile) => Host {
  const pipeline = pipelineOf(processor)
  const {settings} = pipeline
  // The one plugin of Starlight's that has a name of its own.
  const isStarlight = processor.attachers.some(([plugin]) => plugin.name === 'remarkDirectivesRestoration')
  const base = {
    ...plainHost,
    ...detectOutput(processor, settings),
    ownsHeadings: isStarlight,
    ...known.find(({detect}) => detect(pipeline))?.host(pipeline)
  }
  const docusaurus = docusaurusQuirks(settings.some((options) => options.anchorsMaintainCase === true))
  return ({data}) => ({
    ...base,
    ...('compilerName' in data ? docusaurus : 'astro' in data && astroQuirks),
    ...data.figuraHost
  })
}
