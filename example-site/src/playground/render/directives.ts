// `:::figure` needs a parser for directives. What else that parser takes must stay as it was typed.
import type {Element} from 'hast'
import {type ContainerDirective, directiveFromMarkdown, type LeafDirective} from 'mdast-util-directive'
import {directive} from 'micromark-extension-directive'
import type {Options} from 'remark-rehype'
import type {Processor} from 'unified'

/** remark-directive without directives in text, which would take the `:prod` of `build:prod`. */
export function remarkBlockDirectives(this: Processor): void {
  const data = this.data()
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), {flow: directive().flow}]
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), directiveFromMarkdown()]
}

function paragraph(value: string, position?: Element['position']): Element {
  return {type: 'element', tagName: 'p', properties: {}, children: [{type: 'text', value}], position}
}

/** For remark-rehype: writes the directives that the preset has left. */
export function directivesAsTyped(markdown: string): Options['handlers'] {
  const linesOf = ({position}: ContainerDirective | LeafDirective): string[] =>
    markdown.slice(position?.start.offset, position?.end.offset).split(/\r\n?|\n/)
  return {
    leafDirective: (_, node: LeafDirective) => paragraph(linesOf(node)[0], node.position),
    containerDirective(state, node: ContainerDirective) {
      const [opening, ...rest] = linesOf(node)
      const children = node.children.filter((child) => !(child.type === 'paragraph' && child.data?.directiveLabel))
      const holdsLastLine = children.at(-1)?.position?.end.line === node.position?.end.line
      const closing = holdsLastLine ? undefined : /:{3,}(?=\s*$)/.exec(rest.at(-1) ?? '')?.[0]
      return [
        paragraph(opening, node.position),
        ...state.all({...node, children}),
        ...(closing ? [paragraph(closing)] : [])
      ]
    }
  }
}
