import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import type {Extension} from 'micromark-util-types'
import type {Processor} from 'unified'
import {Prefixes} from '../../core/options/prefixes.js'
import type {ResolvedOptions} from '../../core/options/types.js'
import {imageAttributes, leftBrace, withOurBraces} from './braces.js'
import {colon, colonCode, colonTrigger} from './colon.js'
import {dollarSyntax, dollarsFromMarkdown, dollarsToMarkdown} from './dollars/index.js'
import {originalImagesFromMarkdown} from './original-image.js'
import {plainFromMarkdown} from './plain.js'
import {neededFor, onlyFor} from './pruning.js'
import {shieldsFromMarkdown} from './shield.js'
import {elementsToMarkdown} from './to-markdown.js'

/** The lists that remark-parse and remark-stringify read from a processor's data. */
export interface Extensions {
  micromarkExtensions?: Extension[]
  fromMarkdownExtensions?: (FromMarkdown | FromMarkdown[])[]
  toMarkdownExtensions?: ToMarkdown[]
}

/** A pipeline's syntax with ours. Ours comes last, because micromark tries the last extension first. */
export function withOurSyntax(given: Extensions, options: ResolvedOptions): Required<Extensions> {
  const {micromarkExtensions = [], fromMarkdownExtensions = [], toMarkdownExtensions = []} = given
  const {math, figures, kinds} = options
  const directives = fromMarkdownExtensions.flat().some((extension) => extension.enter?.directiveText)
  const prefixes = new Prefixes(figures ? kinds : {})
  const ours = [onlyFor(colonTrigger(prefixes), {text: {[colonCode]: colon(prefixes)}})]
  if (figures) ours.push(onlyFor(/[)\]]\{/, {text: {[leftBrace]: imageAttributes}}))
  if (math) ours.push(onlyFor(/\$/, dollarSyntax(math)))
  return {
    micromarkExtensions: [...micromarkExtensions.map(withOurBraces), ...ours],
    fromMarkdownExtensions: [
      ...fromMarkdownExtensions,
      shieldsFromMarkdown({directives}),
      plainFromMarkdown,
      originalImagesFromMarkdown,
      math ? dollarsFromMarkdown(math) : []
    ],
    toMarkdownExtensions: [...toMarkdownExtensions, elementsToMarkdown, ...(math ? [dollarsToMarkdown(math)] : [])]
  }
}

/** Adds our syntax to a processor whose other plugins are attached. */
export function addSyntax(processor: Pick<Processor, 'data' | 'parser'>, options: ResolvedOptions): void {
  const data = processor.data() as Extensions
  Object.assign(data, withOurSyntax(data, options))
  const {parser} = processor
  if (!parser) return
  processor.parser = (text, file) => {
    const whole = data.micromarkExtensions ?? []
    data.micromarkExtensions = neededFor(text, whole)
    try {
      return parser(text, file)
    } finally {
      data.micromarkExtensions = whole
    }
  }
}
