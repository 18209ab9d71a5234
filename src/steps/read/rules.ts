import {recogniseAside} from './asides/recognise.js'
import {recogniseCredit} from './captions/credit.js'
import {cutFigcaptions} from './captions/figcaption.js'
import {releaseFromHtml, releaseFromTable} from './captions/swallowed.js'
import {takeTypedLabels} from './captions/typed-label.js'
import {mayBeDivider, recogniseDivider} from './divider.js'
import {gatherDivs, recogniseCalloutDirective} from './divs/index.js'
import {embedImages} from './embeds/image.js'
import {mayBeLoneLink} from './embeds/link.js'
import {recogniseEmbed} from './embeds/recognise.js'
import {cutEquations, recogniseEquations, recogniseUnlabelled} from './equations/index.js'
import {attachCaptions} from './figures/attach.js'
import {gatherRows} from './figures/gather-rows.js'
import {recogniseHandwritten} from './figures/handwritten.js'
import {recogniseHandwrittenTable} from './figures/handwritten-table.js'
import {recogniseListing} from './figures/listings.js'
import {cutAtImages} from './figures/paragraph.js'
import {groupToParts, rowsToFigures} from './figures/rows.js'
import {recogniseDirective} from './groups/directive.js'
import {recogniseDiv} from './groups/div.js'
import {recogniseMathInHtml} from './math-in-html.js'
import {mayBeList, recogniseList} from './references/lists.js'
import {type BlockRule, each, eachElement, eachParagraph} from './rule.js'

const figures = {feature: 'figures', needsRoom: true} as const

/** Every way of writing a block, in the order in which they are tried on each list of siblings. */
export const blockRules: Record<string, BlockRule> = {
  // First, so that a closing fence is no part of a caption.
  div: {feature: ['figures', 'asides'], needsRoom: true, read: gatherDivs},
  calloutDirective: {feature: 'asides', read: each('containerDirective', recogniseCalloutDirective)},
  captionInHtml: {...figures, read: releaseFromHtml},
  mathInHtml: {feature: 'math', read: recogniseMathInHtml},
  // Before the paragraph that holds a closing fence's label is read as prose.
  equation: {...figures, read: recogniseEquations},
  figcaptionLine: {feature: 'figures', read: eachParagraph(cutFigcaptions)},
  embed: {
    feature: 'embeds',
    opens: mayBeLoneLink,
    read: eachParagraph((paragraph, page, opensItem) => (opensItem ? undefined : recogniseEmbed(paragraph, page)))
  },
  divider: {feature: 'dividers', opens: mayBeDivider, read: eachParagraph(recogniseDivider)},
  list: {feature: 'figures', opens: mayBeList, read: eachParagraph(recogniseList)},
  listDirective: {...figures, read: each('leafDirective', recogniseList)},
  equationInParagraph: {...figures, read: eachParagraph(cutEquations)},
  imageInParagraph: {...figures, read: eachParagraph(cutAtImages)},
  aside: {feature: 'asides', read: each('blockquote', recogniseAside)},
  credit: {...figures, read: each('blockquote', recogniseCredit)},
  listing: {...figures, read: each('code', recogniseListing)},
  captionInTable: {...figures, read: each('table', releaseFromTable)},
  groupDirective: {...figures, read: each('containerDirective', recogniseDirective)},
  groupElement: {...figures, read: eachElement('div', recogniseDiv)},
  figureElement: {feature: 'figures', read: eachElement('figure', recogniseHandwritten)},
  tableElement: {...figures, read: eachElement('table', recogniseHandwrittenTable)},
  imageRow: {...figures, read: (blocks, page, {inside}) => gatherRows(blocks, inside === 'element', page)},
  caption: {...figures, read: attachCaptions},
  // After captions, which may make such a formula something else than an equation.
  unlabelledEquation: {...figures, read: recogniseUnlabelled},
  // Only now is it known which images have no written caption.
  groupPart: {...figures, read: (blocks, page, {inside}) => (inside === 'group' ? groupToParts(blocks, page) : blocks)},
  loneImage: {feature: 'figures', read: rowsToFigures},
  // Last, since they change what the rules above have made.
  embedAsImage: {feature: 'embeds', read: embedImages},
  typedLabel: {feature: 'figures', read: takeTypedLabels}
}
