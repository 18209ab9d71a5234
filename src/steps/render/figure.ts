import {element} from '../../core/markup/element.js'
import {jsx} from '../../core/markup/jsx.js'
import {type CaptionProps, captionContent, captionMarkup, figureMarkup} from '../../core/markup/parts.js'
import type {Target} from '../../core/model/targets.js'
import {isSpace} from '../../core/tree/inline.js'
import {lowerHtml} from '../../core/tree/lower-html.js'
import type {Caption, Content, Figure} from '../../core/tree/nodes.js'
import {asTyped, phrasesOf} from '../../core/tree/to-text.js'
import {setOnImage} from '../read/images/shapes.js'
import {countedProps} from './counted.js'
import {renderEquationNumber} from './formulas/index.js'
import {onLines, placed, type Renderer, type Scope} from './renderer.js'
import {inShell} from './shell.js'

function renderCaption(
  caption: Caption | undefined,
  target: Target | undefined,
  scope: Scope,
  renderer: Renderer
): Content[] {
  const {options} = renderer.page
  const counted = countedProps(target, renderer)
  const label = target?.letter ? `(${target.letter})` : counted.label
  const nodes = caption?.children ?? []
  // An equation's number stands beside it, so it needs no caption for that.
  if (nodes.length === 0 && (label === undefined || target?.kind === 'equation')) return []
  const [first, ...more] = nodes
  const opensParagraph = caption?.blocks && first?.type === 'paragraph'
  const lead = renderer.all(opensParagraph ? first.children : caption?.blocks ? [] : nodes, scope)
  const rest = caption?.blocks ? onLines(renderer.all(opensParagraph ? more : nodes, scope)) : []
  const props: CaptionProps = {
    ...counted,
    label,
    figureId: target?.id,
    separator: label && nodes.length > 0 && !target?.letter ? options.separator : undefined,
    className: options.captionClassName,
    credit: caption?.credit,
    blocks: caption?.blocks && (opensParagraph || label !== undefined)
  }
  if (caption?.shell) {
    const content = captionContent(renderer.create, props, lead, rest)
    // Between raw tags, remark-rehype would put a line break around each inline node.
    const isSpread = caption.shell.type === 'figuraRawElement' && !caption.blocks
    return [inShell(caption.shell, {className: props.className}, isSpread ? [element('span', {}, content)] : content)]
  }
  const node = renderer.components
    ? jsx('Figura.Caption', props, props.blocks ? [jsx(null, {}, lead), ...rest] : [...lead, ...rest])
    : captionMarkup(renderer.create, props, lead, rest)
  return [placed(node, caption ?? {})]
}

/** The caption of a hand-written figure that is not ours. Only its Markdown is read. */
export function renderOwnCaption({shell, blocks, children}: Caption, scope: Scope, renderer: Renderer): Content[] {
  const content = renderer.all(children, scope)
  return shell ? [inShell(shell, {}, blocks ? content : [element('span', {}, content)])] : content
}

/** An alt that the caption was taken from reads as the caption does, so it waits for the numbers. */
function resolveAlt(caption: Caption | undefined, {resolver}: Renderer): void {
  if (!caption) return
  caption.children = caption.children.flatMap((node) => {
    if (node.type !== 'figuraAlt') return node
    setOnImage(node.image, 'alt', asTyped(resolver.words(phrasesOf(node.children))))
    return node.children
  })
}

function markAsQuoted(quote: Content | undefined): void {
  if (quote) quote.data = {...quote.data, hProperties: {...quote.data?.hProperties, dataBlockquoteContent: ''}}
}

export function renderFigure(figure: Figure, scope: Scope, renderer: Renderer): Content {
  const {options} = renderer.page
  const {children, shell, group, align} = figure
  const target = renderer.targets.get(figure)
  const caption = children.find((node) => node.type === 'figuraCaption')
  const className = [target?.part ? 'subfigure' : options.className, ...(figure.classes ?? [])].join(' ').trim()
  const numberElement = renderEquationNumber(figure, renderer.formulas)
  resolveAlt(caption, renderer)
  if (caption?.credit) markAsQuoted(children[0])

  if (shell) {
    const content = children.flatMap((node) =>
      node === caption ? renderCaption(caption, target, scope, renderer) : renderer.pieces([node], scope)
    )
    const label = caption ? [] : renderCaption(undefined, target, scope, renderer)
    return inShell(shell, {className, id: target?.id, 'data-kind': figure.label.kind}, [
      ...content,
      ...numberElement,
      ...label
    ])
  }

  const blocks = renderer.all(
    children.filter((node) => node !== caption && !isSpace(node)),
    scope
  )
  const columns = group?.columns?.toString()
  const content = group
    ? [element('div', {className: 'figure-group', 'data-columns': columns}, onLines(blocks))]
    : blocks
  const words = lowerHtml(renderCaption(caption, target, scope, renderer))
  const kind = options.kinds[target?.kind ?? '']
  const isTop = !caption?.credit && (kind ? kind.captionPosition : options.captionPosition) === 'top'
  const ordered = onLines(isTop ? [...words, ...content, ...numberElement] : [...content, ...numberElement, ...words])
  const props = {
    ...countedProps(target, renderer),
    kind: figure.label.kind,
    id: target?.id,
    className,
    align,
    credit: caption?.credit
  }
  return placed(
    renderer.components ? jsx('Figura.Figure', props, ordered) : figureMarkup(renderer.create, props, ordered),
    figure
  )
}
