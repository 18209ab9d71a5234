import type {ClientOptions} from '../../client/options.js'
import {checkOptions, clientRule} from '../../core/options/check.js'
import {resolveOptions} from '../../core/options/resolve.js'
import type {Rule} from '../../core/options/rules.js'
import type {Options} from '../../core/options/types.js'
import {digestOf, noteFailure} from './cache.js'
import {warnOfMissedPages} from './missed-pages.js'
import {type Project, pluginFor} from './plugin.js'
import {addToProcessor} from './processor.js'
import type {Integration} from './types.js'

export interface AstroOptions extends Omit<Options, 'components'> {
  /** The browser script's options, or `false` to leave it out. Default: `true`. */
  client?: boolean | ClientOptions
}

const rules: Record<string, Rule> = {
  client: clientRule,
  // An aside's title would reach the component as "[object Object]".
  components: {takes: 'only false in Astro, whose components take no markup as a prop', accepts: (value) => !value}
}

/** Adds the preset to Astro's Markdown and MDX, and the stylesheet and the browser script to its pages. */
export default function figura(given?: AstroOptions | null): Integration {
  checkOptions(given ?? {}, rules)
  const {client = true, ...options} = given ?? {}
  // Some faults show only here, and a page is too late to find them.
  resolveOptions(options)
  const failures: string[] = []
  let project: Project
  return {
    name: 'remark-figura',
    hooks: {
      'astro:config:setup'(context) {
        const {config, logger, injectScript, updateConfig} = context
        project = {
          config,
          options,
          seen: new Set(),
          onFailure(line) {
            failures.push(line)
            noteFailure(config)
          }
        }
        addToProcessor(pluginFor(project), digestOf(options, config), project, context)
        updateConfig({vite: {plugins: [warnOfMissedPages(project.seen, logger)]}})
        injectScript('page-ssr', "import 'remark-figura/styles.css'")
        if (!client) return
        const settings = client === true ? '' : JSON.stringify(client)
        injectScript('page', `import {enhance} from 'remark-figura/client'\nenhance(${settings})`)
      },
      'astro:config:done'({config}) {
        project.config = config
      },
      // Astro 5 only logs an error in a collection's page, and goes on to publish the page empty.
      'astro:build:start'() {
        if (failures.length > 0) throw new Error(failures.join('\n'))
      }
    }
  }
}
