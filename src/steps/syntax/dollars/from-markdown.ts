import type {Nodes, Paragraph, Parent, Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {type Placement, untypeset} from '../../../core/tree/formula.js'
import type {Content, Formula} from '../../../core/tree/nodes.js'

/** Without the white space inside the fences, but with the first line's indent and the space of a last `\ `. */
function trimmed(source: string): string {
  const tex = source.replace(/^(?:[ \t]*\n)+|^[ \t]+/, '')
  const end = tex.trimEnd().length
  let backslashes = 0
  while (tex[end - backslashes - 1] === '\\') backslashes++
  return backslashes % 2 ? `${tex.slice(0, end)} ` : tex.slice(0, end)
}

function setKind(node: Formula, kind: Placement): void {
  Object.assign(node, kind === 'inline' ? {type: 'inlineMath'} : {type: 'math', meta: null})
  node.data = untypeset(node.value, kind)
}

/** By tree, the paragraphs that open with `$$`, and the parent of each. */
const openers = new WeakMap<Nodes, Map<Paragraph, Parent>>()

function enter(this: CompileContext, token: Token): undefined {
  this.enter({type: token.type === 'dollarUnclosed' ? 'unclosedMath' : 'inlineMath', value: ''}, token)
  this.buffer()
}

/** Ends a formula's node, and returns it with its source, dollars included. */
function close(context: CompileContext, token: Token): [Formula, string] {
  const typed = context.resume().replace(/\r\n?/g, '\n')
  const node = context.stack.at(-1) as Formula
  context.exit(token)
  return [node, typed]
}

function exitUnclosed(this: CompileContext, token: Token): undefined {
  const [node, typed] = close(this, token)
  node.value = typed
}

function exitInline(this: CompileContext, token: Token): undefined {
  const [node, typed] = close(this, token)
  node.value = /^\$`[^`]+`\$$/.test(typed) ? typed.slice(2, -2) : typed.slice(1, -1)
  setKind(node, 'inline')
}

function exitData(this: CompileContext, token: Token): undefined {
  this.config.enter.data?.call(this, token)
  this.config.exit.data?.call(this, token)
}

function noteOpener({stack}: CompileContext, node: Formula): void {
  const [root, parent, paragraph] = [stack[0] as Root, stack.at(-2) as Parent, stack.at(-1)]
  // A paragraph with data has a role, such as a directive's label.
  if (paragraph?.type !== 'paragraph' || paragraph.data || paragraph.children[0] !== node) return
  openers.set(root, (openers.get(root) ?? new Map()).set(paragraph, parent))
}

const isSpace = (node: Nodes): boolean => node.type === 'text' && node.value.trim() === ''
const isLabel = (node: Nodes): boolean => 'value' in node && /^(?:#\S+|\{[#.][^{}]*\})?$/.test(node.value.trim())

/** A paragraph that opens with `$$`, or its formulas if it holds nothing else. */
function settle(paragraph: Paragraph): Content[] {
  const [first, ...rest] = paragraph.children as [Formula, ...Content[]]
  if (rest.every(isLabel)) setKind(first, 'display')
  const formulas = [first, ...rest].filter((node) => !isSpace(node))
  if (!formulas.every((node) => node.type === 'math')) return [paragraph]
  for (const formula of formulas) setKind(formula, 'block')
  return formulas
}

function settleParagraphs(root: Root): undefined {
  const parents = openers.get(root)
  for (const parent of new Set(parents?.values())) {
    parent.children = parent.children.flatMap((child) =>
      child.type === 'paragraph' && parents?.has(child) ? settle(child) : child
    )
  }
  openers.delete(root)
}

export function dollarsFromMarkdown({singleDollar}: {singleDollar: boolean}): Extension {
  function exitDisplay(this: CompileContext, token: Token): undefined {
    const [node, typed] = close(this, token)
    node.value = trimmed(typed.slice(2, -2))
    // Without single dollars, `$$` has to serve for inline math too.
    const display = singleDollar || /^\$\$[ \t]*\n/.test(typed)
    setKind(node, token.type === 'dollarBlock' ? 'block' : display ? 'display' : 'inline')
    noteOpener(this, node)
  }

  return {
    enter: {dollarBlock: enter, dollarDisplay: enter, dollarInline: enter, dollarUnclosed: enter},
    exit: {
      dollarBlock: exitDisplay,
      dollarDisplay: exitDisplay,
      dollarInline: exitInline,
      dollarUnclosed: exitUnclosed,
      dollarData: exitData
    },
    transforms: [settleParagraphs]
  }
}
