import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import type {Extension} from 'micromark-util-types'
import type {Processor} from 'unified'
import type {ResolvedOptions} from '../../core/options/types.js'
import {withOurFences} from './blank-name.js'
import {withOurBraces} from './braces.js'
import {dollarsFromMarkdown, dollarsToMarkdown, explainMdxError, withMath} from './dollars/index.js'
import {withShortLinkSearch} from './gfm-shortcuts.js'
import {guards} from './guards.js'
import {originalImagesFromMarkdown} from './original-image.js'
import {plainFromMarkdown} from './plain.js'
import {neededFor} from './pruning.js'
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
  const {math} = options
  const directives = fromMarkdownExtensions.flat().some((extension) => extension.enter?.directiveText)
  const guarded = [...micromarkExtensions.map(withOurBraces).map(withOurFences), ...guards(options)]
  return {
    micromarkExtensions: math ? withMath(guarded, math) : guarded,
    fromMarkdownExtensions: [
      ...fromMarkdownExtensions.flat().map(withShortLinkSearch),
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
    } catch (error) {
      if (options.math) explainMdxError(error, text, options.math)
      throw error
    } finally {
      data.micromarkExtensions = whole
    }
  }
}
