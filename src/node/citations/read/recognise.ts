// Turns what the scanner found among some siblings into nodes.
import type {Page} from '../../../core/page/page.js'
import {near, type Position} from '../../../core/source.js'
import {unescapeHtml} from '../../../core/tree/escape-html.js'
import type {Content, Insertion} from '../../../core/tree/nodes.js'
import {rewrite} from '../../../core/tree/rewrite.js'
import {textOf} from '../../../core/tree/to-text.js'
import {findReferences} from '../../../steps/read/references/find.js'
import {fromTex} from '../library/tex.js'
import type {Citation} from '../model.js'
import {shieldNode, shieldText} from '../shield.js'
import {isProse, Line} from './line.js'
import {type Found, type FoundCite, Scanner, type Span} from './scan.js'

/** A citation on the page that is being compiled. */
export interface Written {
  node: Insertion
  /** Unlike the node's `request`, it has a shield for each of `held`. */
  citation: Citation
  /** The nodes other than text in its prefixes and suffixes. */
  held: Content[]
  /** The raw HTML that it stands in. */
  origin?: Extract<Content, {type: 'figuraRawPiece'}>['origin']
}

export interface Keys {
  isWork(key: string): boolean
  isReference(key: string): boolean
  reportUnknown(key: string, place: Position | undefined): void
}

export class Recogniser {
  readonly written = new Map<Content, Written>()

  constructor(
    readonly page: Page,
    readonly keys: Keys
  ) {}

  #withReferences(nodes: Content[]): Content[] {
    const holder = {type: 'root', children: nodes}
    if (this.page.options.figures) rewrite(holder, (node) => findReferences(node, this.page))
    return holder.children
  }

  #citation(line: Line, {span, cites, form, isCommand}: Found): Insertion {
    const held: Content[] = []
    const shield = (node: Content): string => {
      if (!isProse(node)) return shieldNode(held.push(node) - 1)
      return (node.type === 'text' ? node.value : unescapeHtml(node.value)).replaceAll('<', shieldText('<'))
    }
    /** With shields, and as plain text. */
    const affix = (place: Span | undefined, isSuffix: boolean): [string, string] => {
      const typed = place ? line.text.slice(...place) : ''
      const nodes = place && !isCommand ? this.#withReferences(line.slice(...place)) : []
      const spaces = /^\s*/.exec(typed)?.[0] ?? ''
      const both = isCommand ? [fromTex(typed), fromTex(typed)] : [nodes.map(shield).join(''), spaces + textOf(nodes)]
      // `@key [33]` and `\cite[33]{key}` have no comma of their own.
      const comma = isSuffix && line.text[(place?.[0] ?? 0) - 1] === '[' && /^\s*[^\s,;:.]/.test(typed) ? ', ' : ''
      return both.map((text) => (comma + text).replace(/[ \t\r\n]+/g, ' ')[isSuffix ? 'trimEnd' : 'trim']()) as [
        string,
        string
      ]
    }
    const affixes = cites.map(({prefix, suffix}) => ({prefix: affix(prefix, false), suffix: affix(suffix, true)}))
    const [citation, request] = ([0, 1] as const).map((version) => ({
      form,
      cites: cites.map(({key, suppressAuthor}, index) => ({
        key,
        prefix: affixes[index]?.prefix[version] || undefined,
        suffix: affixes[index]?.suffix[version] || undefined,
        suppressAuthor: suppressAuthor || undefined
      }))
    })) as [Citation, Citation]
    const mention = {typed: textOf(line.slice(...span)), request}
    const node: Insertion = {type: 'figuraInsertion', mention, children: held, position: line.placeOf(...span)}
    const first = line.nodeAt(span[0])
    this.written.set(node, {node, citation, held, origin: first?.type === 'figuraRawPiece' ? first.origin : undefined})
    return node
  }

  /** Text of our making, beside the text at `offset`. */
  #text(line: Line, offset: number, value: string): Content {
    const [beside] = line.slice(offset, offset + 1)
    const position = beside && near(beside)
    return beside?.type === 'figuraRawPiece' ? {...beside, value, position} : {type: 'text', value, position}
  }

  /** `[@fig:a; @key]`: each run of cross-references goes back into brackets of its own, for the preset to find. */
  #mixed(line: Line, found: Found): Content[] {
    const runs: FoundCite[][] = []
    for (const cite of found.cites) {
      const run = runs.at(-1)
      if (run?.[0] && this.keys.isReference(run[0].key) === this.keys.isReference(cite.key)) run.push(cite)
      else runs.push([cite])
    }
    return runs.flatMap((cites, index) => {
      const span: Span = [cites[0]?.prefix?.[0] ?? 0, cites.at(-1)?.suffix?.[1] ?? 0]
      const space = index > 0 ? [this.#text(line, found.span[0], ' ')] : []
      if (!this.keys.isReference(cites[0]?.key ?? '')) return [...space, this.#citation(line, {span, cites})]
      const typed = line.slice(...span)
      if (!typed.every(isProse)) return [...space, ...typed]
      return [...space, this.#text(line, cites[0]?.span[0] ?? 0, `[${line.text.slice(...span).trim()}]`)]
    })
  }

  #nodes(line: Line, found: Found): Content[] | undefined {
    const {cites, form, isCommand} = found
    const works = isCommand ? cites : cites.filter(({key}) => !this.keys.isReference(key))
    const unknown = works.filter(({key}) => !this.keys.isWork(key))
    for (const {key, span} of unknown) {
      // `[@scope/package]` is a name.
      if (isCommand || !/^[a-z][\w.-]*\/[a-z][\w./-]*$/.test(key)) this.keys.reportUnknown(key, line.placeOf(...span))
    }
    if (works.length === 0 || unknown.length > 0) return undefined
    if (works.length < cites.length) return this.#mixed(line, found)
    if (!isCommand || !form) return [this.#citation(line, found)]
    // natbib names the author of each work.
    return cites.flatMap((cite, index) => [
      ...(index > 0 ? [this.#text(line, found.span[0], ', ')] : []),
      this.#citation(line, {...found, cites: [cite]})
    ])
  }

  inSiblings(nodes: Content[]): Content[] {
    if (!nodes.some((node) => isProse(node) && /@|\\[A-Za-z]*[Cc]ite/.test(node.value))) return nodes
    const line = new Line(nodes, this.page.source)
    const pieces: Content[][] = []
    let cursor = 0
    for (const found of new Scanner(line, (key) => this.keys.isWork(key) && !this.keys.isReference(key)).scan()) {
      const replacement = this.#nodes(line, found)
      if (!replacement) continue
      const [start, end] = found.span
      const isTied = found.isCommand && start > cursor && line.text[start - 1] === '~'
      pieces.push(
        line.slice(cursor, isTied ? start - 1 : start),
        isTied ? [this.#text(line, start, '\u00A0')] : [],
        replacement
      )
      cursor = end
    }
    return pieces.length > 0 ? [...pieces.flat(), ...line.slice(cursor)] : nodes
  }
}
