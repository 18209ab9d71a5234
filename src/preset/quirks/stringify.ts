// A page of formulas is mostly KaTeX's spans, and rehype-stringify looks up and escapes the name of each attribute of each.
import type {Parents, Root} from 'hast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {isRecord} from '../../core/is-record.js'
import {stringify} from '../../engines/math/stringify.js'

const isFormula = (node: Parents): boolean => {
  const className = node.type === 'element' ? node.properties?.className : undefined
  return Array.isArray(className) && className[0] === 'katex'
}

/** A tree in which `mark` stands for what each formula holds. It shares all else with the given one, which is not changed. */
function withMarks<Node extends Parents>(node: Node, mark: string, contents: string[]): Node {
  const html = node.type === 'element' && isFormula(node) ? stringify(node.children) : undefined
  if (html !== undefined)
    return {...node, children: [{type: 'text', value: `${mark}${contents.push(html) - 1}${mark}`}]}
  let children: Parents['children'] | undefined
  for (let index = 0; index < node.children.length; index++) {
    const child = node.children[index]
    const marked = child?.type === 'element' ? withMarks(child, mark, contents) : child
    if (!marked || marked === child) continue
    children ??= [...node.children]
    children[index] = marked
  }
  return children ? {...node, children} : node
}

/** Whether there are no settings but the one that has no bearing on a formula. */
const areDefaults = (settings: unknown): boolean =>
  !isRecord(settings) || Object.keys(settings).every((key) => key === 'allowDangerousHtml')

/** Writes formulas in rehype-stringify's place, if it is the plugin before `last` and has its default settings. */
export function stringifyFormulas(processor: Processor, last: unknown): void {
  const [plugin, options] = processor.attachers.findLast(([each]) => each !== last) ?? []
  const compiler = processor.compiler as ((tree: Root, file: VFile) => string) | undefined
  if (!compiler || plugin?.name !== 'rehypeStringify' || ![options, processor.data('settings')].every(areDefaults))
    return
  processor.compiler = (tree, file) => {
    // No author can foresee it, so no text is taken for it.
    const mark = `figura${Math.random().toString(36).slice(2)}-`
    const contents: string[] = []
    const html = compiler('children' in tree ? withMarks(tree as Root, mark, contents) : (tree as Root), file)
    if (contents.length === 0) return html
    return html
      .split(mark)
      .map((piece, index) => (index % 2 === 1 ? contents[Number(piece)] : piece))
      .join('')
  }
}
