// For the sidebar, Nextra's dev server compiles each page a second time with none of the site's plugins. That would
// fail on `{#fig:a}` and show a title's references as typed, so it is given only what it looks for.
// https://github.com/shuding/nextra/blob/main/packages/nextra/src/server/compile-metadata.ts
import {splitFrontMatter} from '../../core/front-matter.js'
import {resolveOptions} from '../../core/options/resolve.js'
import type {Options} from '../../core/options/types.js'
import {createParser} from '../../node/site/parser.js'
import {addSyntax} from '../../steps/syntax/index.js'

function moduleCode(body: string, options: Options): string[] {
  if (!/^export\b/m.test(body)) return []
  const parser = createParser(true).use(function () {
    addSyntax(this, resolveOptions(options))
  })
  return parser.parse(body).children.flatMap((node) => (node.type === 'mdxjsEsm' ? node.value : []))
}

/** A page cut down to its front matter, its exports and its title. */
export function metadataSource(source: string, isMdx: boolean, title: string | undefined, options: Options): string {
  const {body} = splitFrontMatter(source)
  const frontMatter = body === source ? '' : (/^[\s\S]*?\n(?:---|\.\.\.)/.exec(source)?.[0] ?? '')
  const heading = title ? `# ${title.replace(/[!-/:-@[-`{-~]/g, '\\$&')}` : ''
  try {
    return [frontMatter, ...(isMdx ? moduleCode(body, options) : []), heading].join('\n\n')
  } catch {
    // Nextra reports a page that does not parse.
    return source
  }
}
