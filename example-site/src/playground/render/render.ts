import type {Element, Root, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import figura, {sanitizeSchema} from 'remark-figura'
import rehypeFigura from 'remark-figura/rehype'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {chosen, toOptions} from '../settings/controls'
import {directivesAsTyped, remarkBlockDirectives} from './directives'
import {readFrontMatter, writingOf} from './front-matter'
import {holdBack} from './hold-back'
import type {Block, Problem, Rendered, Request} from './messages'
import {rehypeUnknownTags} from './unknown-tags'

const around = (tagName: string, value: string): Element => ({
  type: 'element',
  tagName,
  properties: {},
  children: [{type: 'text', value}]
})

function blocksOf(node: RootContent): Block[] {
  const element = node.type === 'text' && node.value.trim() ? around('span', node.value) : node
  if (element.type !== 'element') return []
  return [{html: toHtml(element), lines: node.position && [node.position.start.line, node.position.end.line]}]
}

function problemOf({reason, ruleId, place = {line: 1, column: 1}}: VFile['messages'][number]): Problem {
  return {reason, ruleId, ...('start' in place ? place : {start: place, end: place})}
}

/** Hosts show the title of front matter above a page that has no heading of its own for it. */
function addTitle(tree: Root, title: string | undefined): void {
  const first = tree.children.find((node) => node.type === 'element')
  if (title && first?.tagName !== 'h1') tree.children.unshift(around('h1', title))
}

export function render({markdown, choices, allowRemote}: Request): Rendered {
  const matter = readFrontMatter(markdown)
  const options = toOptions(choices)
  const processor = unified()
    .use(remarkParse)
    .use([...(matter ? [remarkFrontmatter] : []), remarkGfm, remarkBlockDirectives])
    .use(figura, options)
    .use(remarkRehype, {allowDangerousHtml: true, handlers: directivesAsTyped(markdown)})
    .use(rehypeUnknownTags)
    .use(rehypeRaw)
    .use(rehypeSanitize, sanitizeSchema)
    .use(rehypeFigura, options)
  const file = new VFile(markdown)
  const tree = processor.runSync(processor.parse(file), file)
  addTitle(tree, matter?.title)
  const heldBack = allowRemote ? 0 : holdBack(tree)
  return {
    blocks: tree.children.flatMap(blocksOf),
    problems: file.messages.map(problemOf).sort((a, b) => a.start.line - b.start.line),
    heldBack,
    ...writingOf(matter, String(chosen('locale', choices)))
  }
}
