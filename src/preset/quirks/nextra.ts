// Nextra runs a site's plugins first, and then gives headings their ids and bundles images.
// https://github.com/shuding/nextra/blob/main/packages/nextra/src/server/compile.ts
import {slug} from 'github-slugger'
import type {Element} from 'hast'
import type {Heading, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {jsx} from '../../core/markup/jsx.js'
import {type Host, type HostHeadings, plainHost, setHeadingProperties} from '../../core/page/host.js'
import {afterRemarkPlugins} from './mdx.js'
import type {Pass, Quirks} from './quirks.js'
import {readBracketedIds} from './shared/headings.js'
import {mendImages, sizeByStyle} from './shared/images.js'
import {isLinkedCard, withoutNestedLinks} from './shared/links.js'
import {notice} from './shared/notice.js'
import {reportLocalPlayers} from './shared/players.js'

/** The ids that authors have written with our syntax. Nextra would make slugs of them. */
const writtenIds = new WeakMap<Heading, string>()

/** Pagefind reads the built page, where KaTeX has written each formula as MathML, as TeX and as HTML. */
const ignoredBySearch = 'data-pagefind-ignore'

const headings: HostHeadings = {
  ...plainHost.headings,
  linksTo: (depth) => depth > 1,
  keepId(heading, {id, from}, textChanged) {
    if (!id) return
    if (from === 'author') writtenIds.set(heading, id)
    if (from === 'author' || textChanged) setHeadingProperties(heading, {id})
  }
}

export const nextraHost: Partial<Host> = {
  ownsHeadings: true,
  dropsMessages: true,
  headings,
  sizeImage: sizeByStyle,
  formulas() {
    const writer = plainHost.formulas()
    return {...writer, props: (html) => writer.props(html.replace('class="katex-mathml"', `$& ${ignoredBySearch}`))}
  }
}

/** Nextra reads `[#id]` after us, and the id is its slug. */
export const readNextraIds = (tree: Root): void => readBracketedIds(tree, (written) => slug(written))

function restoreId(heading: Heading, {data}: VFile): void {
  const id = writtenIds.get(heading)
  const entry = id && (data.toc as {id?: unknown}[]).find((each) => each.id === heading.data?.hProperties?.id)
  if (!entry) return
  entry.id = id
  setHeadingProperties(heading, {id})
}

function hideRepeats({properties, children}: Pick<Element, 'properties' | 'children'>): void {
  const classes = [properties.className ?? []].flat()
  if (classes.includes('katex-mathml')) properties[ignoredBySearch] = ''
  else if (!classes.includes('katex-html'))
    for (const child of children) if (child.type === 'element') hideRepeats(child)
}

function finish(tree: Root, file: VFile): void {
  mendImages(tree)
  visit(tree, (node) => {
    if (node.type === 'heading') restoreId(node, file)
    if (node.data?.hChildren) hideRepeats({properties: {}, children: node.data.hChildren})
    if (node.type !== 'figuraElement') return
    const {hName = '', hProperties: {className, open} = {}} = node.data ?? {}
    if (hName !== 'details' && hName !== 'summary') return
    // Explicit JSX, so that a folded aside does not get the theme's box inside its own. A `.md` page takes only flow.
    const props = {className: className && [className].flat().join(' '), open: open === true}
    Object.assign(node, jsx(hName, props, node.children), {type: 'mdxJsxFlowElement'})
  })
}

function sayWhatNeedsAdapter({file, options}: Pass, isDevelopment: boolean): void {
  if (file.data.figuraHost) return
  const wayOut = 'Use `remark-figura/nextra` in place of the plain preset.'
  if (options.site && options.onProblem['stale-index'] !== 'ignore')
    notice(`Nextra's cache does not follow the \`site\` option, so a warm build may show old numbers. ${wayOut}`)
  if (isDevelopment && file.extname === '.mdx' && /\{[#.]|\)\{/.test(String(file)))
    notice(`Nextra's dev server also parses each page with no plugins, and fails there on \`{#fig:a}\`. ${wayOut}`)
}

export const nextraQuirks: Quirks = {
  detect: ({settings}) => settings.some((options) => 'isRemoteContent' in options),
  // A `.md` page goes through rehype-raw, which Nextra does not tell to let inline JSX by.
  host: ({settings}) => ({
    ...nextraHost,
    ...(settings.some(({format}) => format === 'md') && {jsx: false, innerHtml: false})
  }),
  attach(processor, {settings}) {
    afterRemarkPlugins(processor, finish)
    const isDevelopment = settings.some(({development}) => development === true)
    return (pass) => {
      sayWhatNeedsAdapter(pass, isDevelopment)
      readNextraIds(pass.tree)
      withoutNestedLinks(pass.tree, isLinkedCard, pass.run)
      reportLocalPlayers(pass)
    }
  }
}
