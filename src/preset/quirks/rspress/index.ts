// Rspress makes its table of contents and bundles images before a site's plugins, and links headings after them.
// https://github.com/web-infra-dev/rspress/blob/main/packages/core/src/node/mdx/options.ts
import type {Program} from 'estree-jsx'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {visit} from 'unist-util-visit'
import {Code, jsx, type PropValue} from '../../../core/markup/jsx.js'
import {setAttribute} from '../../../core/tree/authored-element.js'
import {originalImage} from '../../../core/tree/original-image.js'
import {textOf} from '../../../core/tree/to-text.js'
import {revealMedia} from '../docusaurus/find-assets.js'
import type {Pass, Quirks} from '../quirks.js'
import {pinnedHeadings} from '../shared/headings.js'
import {mendImages, propName} from '../shared/images.js'
import {notice} from '../shared/notice.js'
import {hideMediaFromHost, localPlayers} from '../shared/players.js'
import {hideAsidesFromHost, revealAsides} from './asides.js'

interface PageMeta {
  frontmatter?: Record<string, unknown>
  toc?: {id: unknown; text: string}[]
}

/** Rspress escapes a heading's `{#` for MDX's sake. We parse that brace ourselves, and take an escaped one for text. */
function unescapeWrittenIds(processor: Processor): void {
  const {parser} = processor
  if (!parser) return
  processor.parser = (text, file) => {
    file.value = text.replace(/^#{1,6}(?!#).*/gm, (heading) => heading.replace('\\{#', '{#'))
    return parser(file.value, file)
  }
}

function restoreTitles(tree: Root): void {
  visit(tree, 'mdxJsxFlowElement', (image) => {
    const title = originalImage(image)?.title
    if (title) setAttribute(image, 'title', title)
    Reflect.deleteProperty(image, 'title')
  })
}

function importPlayers(tree: Root): void {
  const body: Program['body'] = []
  for (const [player, src] of localPlayers(tree)) {
    const local = {type: 'Identifier', name: `_figuraMedia${body.length}`} as const
    const specifiers = [{type: 'ImportDefaultSpecifier', local} as const]
    const source = {type: 'Literal', value: src.startsWith('.') ? src : `./${src}`} as const
    body.push({type: 'ImportDeclaration', specifiers, source, attributes: []})
    const {hName = '', hProperties = {}} = player.data ?? {}
    const props = Object.entries(hProperties).map(([name, value]): [string, PropValue] => [
      propName(name),
      Array.isArray(value) ? value.join(' ') : value
    ])
    Object.assign(player, jsx(hName, {...Object.fromEntries(props), src: new Code(local.name, local)}, []))
  }
  if (body.length > 0)
    tree.children.push({type: 'mdxjsEsm', value: '', data: {estree: {type: 'Program', sourceType: 'module', body}}})
}

/** Runs a pass, and gives the table of contents the ids and words that the headings have after it. */
function withContents({tree, run}: Pass, toc: PageMeta['toc'] = []): void {
  const listed = tree.children.filter((node) => node.type === 'heading').filter(({depth}) => depth > 1 && depth < 5)
  const typed = listed.map(({children}) => textOf(children))
  run()
  if (listed.length !== toc.length) return
  for (const [index, {children, data}] of listed.entries()) {
    const [entry = {}, text, id] = [toc[index], textOf(children), data?.hProperties?.id]
    Object.assign(entry, id && {id}, text !== typed[index] && {text})
  }
}

function sayIfCached({site, onProblem}: Pass['options']): void {
  if (!site || onProblem['stale-index'] === 'ignore') return
  if (globalThis.process?.env.RSPRESS_PERSISTENT_CACHE === 'false') return
  notice(
    "Rspress's cache does not follow the `site` option, so a warm build may show old numbers. " +
      'Set the environment variable RSPRESS_PERSISTENT_CACHE to false.'
  )
}

let explainsFailure = false

/** Rspress compiles each page once more, with no plugins, for `llms.txt`. Nothing tells us whether that is turned off. */
function explainFailure({file}: Pass): void {
  if (explainsFailure || file.extname !== '.mdx' || !/\{[#.]|\)\{|\$[^$]*[{<]/.test(String(file))) return
  explainsFailure = true
  globalThis.process?.once('exit', (code) => {
    if (code !== 0)
      notice(
        'If the build failed in `node_md`, set `llms: false` in its config. Rspress makes those files with no plugins, ' +
          'and cannot parse a formula or `{#fig:a}` in MDX.'
      )
  })
}

export const rspressQuirks: Quirks = {
  detect: ({settings}) => settings.some((options) => 'routeService' in options),
  host: () => ({ownsHeadings: true, dropsMessages: true, headings: pinnedHeadings}),
  attach(processor, _, optionsOf) {
    hideAsidesFromHost(processor, optionsOf)
    hideMediaFromHost(processor)
    unescapeWrittenIds(processor)
    return (pass) => {
      const {tree, file, options} = pass
      const {frontmatter, toc} = (processor.data() as {pageMeta?: PageMeta}).pageMeta ?? {}
      sayIfCached(options)
      explainFailure(pass)
      file.data.matter ??= frontmatter
      revealMedia(tree)
      revealAsides(tree)
      restoreTitles(tree)
      withContents(pass, toc)
      mendImages(tree)
      importPlayers(tree)
    }
  }
}
