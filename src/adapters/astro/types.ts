// The parts of Astro that the integration uses. They are written out so that the package builds without Astro.

export interface I18n {
  defaultLocale: string
  locales: (string | {path: string; codes: string[]})[]
}

export interface Config {
  root: URL
  cacheDir: URL
  i18n?: I18n
  integrations: {name: string}[]
  markdown: object
}

export interface Logger {
  warn(message: string): void
}

export interface SetupContext {
  config: Config
  logger: Logger
  updateConfig(config: object): unknown
  injectScript(stage: 'page' | 'page-ssr', code: string): void
}

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: SetupContext): void
    'astro:config:done'(context: {config: Config}): void
    'astro:build:start'(): void
  }
}

/** `markdown.processor`, which Astro 5 does not have. */
export interface MarkdownProcessor {
  name: string
  options: {remarkPlugins?: unknown[]}
}
