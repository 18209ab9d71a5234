import path from 'node:path'
import type {Logger} from './types.js'

/** A Vite plugin. Some options of `mdx()` drop the site's Markdown plugins, and Astro says nothing of it. */
export function warnOfMissedPages(seen: Set<string>, logger: Logger): object {
  let warned = false
  return {
    name: 'remark-figura:missed-pages',
    enforce: 'post',
    transform(_code: string, id: string): void {
      if (warned || !id.endsWith('.mdx') || !path.isAbsolute(id) || seen.has(path.resolve(id))) return
      warned = true
      logger.warn(
        `${path.relative('', id)} was compiled without this integration. Take \`remarkPlugins\`, \`processor\` and \`extendMarkdownConfig\` out of \`mdx()\`, and set them under \`markdown\`.`
      )
    }
  }
}
