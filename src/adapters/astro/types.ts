// The parts of Astro that the integration uses. They are written out so that the package builds without Astro.

export interface I18n {
  defaultLocale: string
  locales: (string | {path: string; codes: string[]})[]
  routing?: 'manual' | {prefixDefaultLocale?: boolean}
}

export interface Config {
  root: URL
  srcDir: URL
  publicDir: URL
  cacheDir: URL
  base: string
  trailingSlash: 'always' | 'never' | 'ignore'
  build: {format: 'file' | 'directory' | 'preserve'; assets: string; assetsPrefix?: string | Record<string, string>}
  i18n?: I18n
  integrations: {name: string}[]
  markdown: object
}

export interface Logger {
  warn(message: string): void
}

export interface SetupContext {
  command: 'dev' | 'build' | 'preview' | 'sync'
  config: Config
  logger: Logger
  updateConfig(config: object): unknown
  injectScript(stage: 'page' | 'page-ssr', code: string): void
}

export interface ServerContext {
  server: {
    watcher: {
      add(paths: string[]): unknown
      on(event: 'all', listener: (event: string, file: string) => void): unknown
      emit(event: 'change', file: string): unknown
    }
    middlewares: {use(handler: (request: unknown, response: unknown, next: () => void) => void): unknown}
    environments: Record<string, {moduleGraph: {getModulesByFile(file: string): unknown}}>
  }
  logger: Logger
  refreshContent?(options: object): Promise<void>
}

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: SetupContext): void
    'astro:config:done'(context: {config: Config}): Promise<void>
    'astro:server:setup'(context: ServerContext): void
    'astro:build:start'(): void
    'astro:build:generated'(context: {dir: URL}): void
    'astro:build:done'(context: {dir: URL; pages: {pathname: string}[]}): void
  }
}

/** `markdown.processor`, which came with Astro 6.4. */
export interface MarkdownProcessor {
  name: string
  options: {remarkPlugins?: unknown[]; rehypePlugins?: unknown[]}
}
