import {createIntegration} from './integration.js'
import {givenIndex} from './numbering.js'
import {type AstroOptions, checkAstroOptions} from './options.js'
import type {Integration} from './types.js'

export type {AstroOptions}

/** Adds the preset to Astro's Markdown and MDX, and the stylesheet and the browser script to its pages. */
export default function figura(given?: AstroOptions | null): Integration {
  const options = given ?? {}
  checkAstroOptions(options)
  return createIntegration(options, {numbering: givenIndex(options)})
}
