import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {gfm} from 'micromark-extension-gfm'
import type {Extension as SyntaxExtension} from 'micromark-util-types'
import {VFile} from 'vfile'
import {splitFrontMatter} from '../core/front-matter.js'
import {Settings} from '../core/options/settings.js'
import type {Options} from '../core/options/types.js'
import {plainHost} from '../core/page/host.js'
import {createPage, type Extension} from '../core/page/page.js'
import {nameOf} from '../core/tree/authored-element.js'
import {isAuthorText} from '../core/tree/inline.js'
import {type Content, isParent} from '../core/tree/nodes.js'
import {rewrite} from '../core/tree/rewrite.js'
import {asTyped, phrasesOf} from '../core/tree/to-text.js'
import {type Numbered, number} from '../steps/number/index.js'
import {read} from '../steps/read/index.js'
import {withOurSyntax} from '../steps/syntax/index.js'

/** What MDX and directives leave in a tree that was parsed without them. */
const statement = /^(?:import\s[^\n]*['"{]|export\s+(?:const|let|var|function|default|class|async|[{*]))/
const leftovers = /\{\/\*[^{}]*\*\/\}|^:{3,}[\w-]*(?:\[([^\]\n]*)\])?(?:\{[^}\n]*\})?/gm

function withoutLeftovers(tree: Root): void {
  tree.children = tree.children.filter(
    (node) => !(node.type === 'paragraph' && isAuthorText(node.children[0]) && statement.test(node.children[0].value))
  )
  rewrite(tree, (node) => (isAuthorText(node) ? [{...node, value: node.value.replace(leftovers, '$1')}] : undefined))
}

const skipped = new Set(['code', 'math', 'figuraEmbed', 'figuraList', 'definition'])
const lines = new Set(['paragraph', 'heading', 'tableRow', 'figuraDivider'])
const inlineElement = /^(?:a|abbr|b|br|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|u)$/

function isInline(node: Content): boolean {
  return (
    node.type === 'figuraRawPiece' ||
    node.type === 'inlineMath' ||
    node.type === 'figuraReference' ||
    node.type === 'figuraInsertion' ||
    inlineElement.test(nameOf(node))
  )
}

function linesOf(nodes: Content[], numbered: Numbered, separator: string, owner?: Content): string[] {
  const {resolver, targets} = numbered
  const say = (inline: Content[]): string => asTyped(resolver.words(phrasesOf(inline)))
  const said: string[] = []
  let run: Content[] = []
  for (const node of nodes) {
    if (isInline(node)) {
      run.push(node)
      continue
    }
    said.push(say(run))
    run = []
    if (skipped.has(node.type) || nameOf(node) === 'pre' || !isParent(node)) continue
    const isCaption = node.type === 'figuraCaption' || node.type === 'figuraTitle'
    const target = isCaption && owner ? targets.get(owner) : undefined
    const label = target?.letter
      ? `(${target.letter}) `
      : target?.number
        ? `${resolver.wording.label(target)}${separator} `
        : ''
    if (isCaption || lines.has(node.type)) said.push(label + say(node.children))
    else for (const line of linesOf(node.children, numbered, separator, node)) said.push(line)
  }
  return [...said, say(run)].filter(Boolean)
}

/** What a plugin of ours would add to the processor, if there were one. */
interface Additions {
  path?: string
  extensions?: Extension[]
  syntax?: SyntaxExtension[]
}

export function extendedPlainText(
  markdown: string,
  options: Options,
  {path, extensions, syntax: added = []}: Additions
): string {
  const settings = new Settings(options).with({onProblem: 'ignore'})
  const syntax = withOurSyntax(
    {micromarkExtensions: [gfm(), ...added], fromMarkdownExtensions: gfmFromMarkdown()},
    settings.options
  )
  const parse = (text: string): Root =>
    fromMarkdown(text, {extensions: syntax.micromarkExtensions, mdastExtensions: syntax.fromMarkdownExtensions})
  const {matter, body} = splitFrontMatter(markdown)
  const file = new VFile({...(path && {path}), value: body, data: {matter}})
  const tree = parse(body)
  const page = createPage(tree, file, {settings, host: plainHost, parse, extensions})
  const numbered = number(read(tree, page), file, page)
  withoutLeftovers(tree)
  return linesOf(tree.children, numbered, page.options.separator).join('\n')
}

/**
 * A page's prose, a block to a line, for a description, an excerpt or a search index. References read "Figure 1".
 * Code blocks, display math and embeds are left out, and inline math is its TeX. With a `site`, `path` says which page it is.
 */
export function plainText(markdown: string, options?: Options | null, {path}: {path?: string} = {}): string {
  return extendedPlainText(markdown, options ?? {}, {path})
}
