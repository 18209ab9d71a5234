import type {Extension} from 'micromark-util-types'
import {mathBlock, mathParagraph} from './flow.js'
import {readLines} from './lines.js'
import {mathText} from './text.js'
import {dollarSign} from './tokens.js'

export {dollarsFromMarkdown} from './from-markdown.js'
export {dollarsToMarkdown} from './to-markdown.js'

/** Reads `$…$` and `$$…$$` as pandoc does, in place of remark-math's constructs if the pipeline has them. */
export function dollarSyntax({singleDollar}: {singleDollar: boolean}): Extension {
  return {
    document: {null: readLines},
    flow: {[dollarSign]: mathBlock, null: mathParagraph(singleDollar)},
    text: {[dollarSign]: mathText(singleDollar)},
    disable: {null: ['mathFlow', 'mathText']}
  }
}
