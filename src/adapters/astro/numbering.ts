import type {PluggableList} from 'unified'
import type {Options} from '../../core/options/types.js'
import {digest} from '../../node/site/digest.js'
import {remakerOf} from '../../node/site/remake.js'
import {contentPlugins, punctuationPlugins} from './index-plugins.js'
import type {AstroOptions} from './options.js'
import type {Config, Logger} from './types.js'

/** Where pages get what they show of other pages. */
export interface Numbering {
  /** Called once the configuration is final. */
  open(config: Config, logger: Logger): Promise<void>
  /** Reads what has changed, and gives the pages that must be rendered again. */
  update(): Promise<string[]>
  optionsFor(file: string): Options
  /** Changes when any page must be rendered again. */
  digest(): string
  /** Called after a build, with the paths of the pages that it has written. */
  check?(pathnames: string[]): void
}

const savedIndex =
  'The `site` option is a saved or altered index, so other pages follow an edit only when you make it again and restart. Pass the result of `indexFolder` or `indexSite` as it is, and they follow at once.'

/** The `site` option. In the dev server, it is made again in the way that it was first made. */
export function givenIndex(options: AstroOptions): Numbering {
  let {site} = options
  const remake = site && remakerOf(site)
  let current = digest([site])
  let plugins: PluggableList = []
  let warn: (() => void) | undefined

  async function update(): Promise<string[]> {
    warn?.()
    warn = undefined
    if (!remake) return []
    const earlier = current
    site = await remake(plugins)
    current = digest([site])
    return current === earlier ? [] : site.pages.map(({path}) => path)
  }

  return {
    async open(config, logger) {
      const content = contentPlugins(options, config)
      plugins = [...punctuationPlugins(config), ...content]
      // The index was made before Astro's settings were known.
      const hasDashes = site?.pages.some(({targets}) => targets.some(({id}) => id?.includes('--')))
      if (content.length > 0 || hasDashes) await update()
      if (site && !remake) warn = () => logger.warn(savedIndex)
    },
    update,
    optionsFor: () => ({site}),
    digest: () => current
  }
}
