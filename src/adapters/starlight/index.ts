import path from 'node:path'
import {checkFolder} from '../../node/site/folder.js'
import {createIntegration, ownFile} from '../astro/integration.js'
import {type AstroOptions, checkAstroOptions} from '../astro/options.js'
import {StarlightBooks} from './books.js'
import {docsFolder} from './docs.js'
import {mendHeadingLabels} from './heading-links.js'
import {localesOf} from './locales.js'
import {indexFormulasOnce} from './search.js'
import type {StarlightPlugin} from './types.js'

export type StarlightOptions = Omit<AstroOptions, 'site'>

const rules = {site: {takes: 'nothing here, since the plugin indexes the site itself', accepts: () => false}}

/** Adds the preset, its styles and its script to Starlight, and numbers each locale's docs in the sidebar's order. */
export default function figura(given?: StarlightOptions | null): StarlightPlugin {
  const options = given ?? {}
  checkAstroOptions(options, rules)
  return {
    name: 'remark-figura',
    hooks: {
      'config:setup'({config, astroConfig, updateConfig, addIntegration}) {
        checkFolder(path.relative('', docsFolder(astroConfig)))
        // Ahead of the site's own, which then wins.
        updateConfig({
          customCss: [ownFile('styles/index.css'), ownFile('styles/starlight.css'), ...(config.customCss ?? [])]
        })
        const numbering = new StarlightBooks(options, config, localesOf(config, astroConfig.i18n), astroConfig)
        const onGenerated = config.pagefind === false ? undefined : indexFormulasOnce
        addIntegration(createIntegration(options, {numbering, hasStyles: true, setUp: mendHeadingLabels, onGenerated}))
      }
    }
  }
}
