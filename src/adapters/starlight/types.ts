// The parts of Starlight that the plugin uses. They are written out so that the package builds without Starlight.
import type {Config, Integration} from '../astro/types.js'

export type SidebarItem =
  string | {slug: string} | {link: string} | {autogenerate: {directory: string}} | {items: SidebarItem[]}

/** As the site has written it, with no defaults filled in. */
export interface StarlightConfig {
  sidebar?: SidebarItem[]
  locales?: Record<string, {lang?: string} | undefined>
  defaultLocale?: string
  customCss?: string[]
  pagefind?: boolean | object
  prerender?: boolean
}

export interface SetupContext {
  config: StarlightConfig
  astroConfig: Config
  updateConfig(config: object): void
  addIntegration(integration: Integration): void
}

export interface StarlightPlugin {
  name: string
  hooks: {'config:setup'(context: SetupContext): void}
}
