import type {ClientOptions} from '../../../client/options.js'

export const themeName = 'remark-figura'

/** The theme's global data: the options that the browser needs. */
export interface RuntimeOptions {
  admonitions: boolean
  client: ClientOptions
}
