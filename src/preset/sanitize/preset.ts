// What the preset writes, apart from typeset formulas.
import {playerAddress, playerPolicies} from '../../engines/embeds/providers/index.js'
import type {Allowed, Definition} from './allowed.js'

const player: Definition[] = ['src', 'controls', ['preload', 'none', 'metadata'], 'ariaLabel']

/** Where the numbers of an equation's rows stand. */
const equationGrid: Definition = [
  'style',
  /^(?:grid-row:\d{1,5};?)?(?:grid-template-rows:(?:repeat\(\d{1,5},1fr\)|[\dfr ]+))?$/
]

export const presetElements: Allowed = {
  a: [
    ['className', 'figure-ref', 'heading-link', 'embed-consent'],
    ['dataSrc', playerAddress],
    ['dataAllow', ...playerPolicies],
    'dataTitle',
    'dataWraps'
  ],
  aside: [['className', 'aside', /^aside-[^<]+$/], ['role', 'note'], 'dataType', 'dataKind', 'dataTitle'],
  audio: player,
  blockquote: ['dataBlockquoteContent'],
  code: [['className', 'math-inline', 'math-display']],
  div: [
    ['className', 'figure-group', 'figura-divider', 'embed', /^embed-[a-z]+$/],
    ['className', 'references', 'hanging-indent', /^csl-[a-z-]+$/],
    ['className', 'equation-rows', 'equation-lines'],
    equationGrid,
    ['role', 'separator'],
    'ariaLabel',
    'dataColumns',
    'dataProvider',
    'dataShape',
    'dataUrl'
  ],
  figcaption: [['className', 'figure-caption'], 'dataBlockquoteCredit'],
  figure: [['className', 'figure-container', 'subfigure'], 'dataKind', 'dataAlign', 'dataBlockquoteContainer'],
  iframe: [
    ['src', playerAddress],
    ['allow', ...playerPolicies],
    ['loading', 'lazy'],
    ['referrerPolicy', 'strict-origin-when-cross-origin'],
    'allowFullScreen'
  ],
  img: [['loading', 'lazy']],
  p: [['className', 'aside-title']],
  span: [
    ['className', 'figure-label', 'heading-number', 'embed-title', 'embed-note'],
    ['className', /^equation-(?:number|rows?|lines|text)$/],
    equationGrid,
    ['className', 'citation', /^csl-[a-z-]+$/],
    'dataCites'
  ],
  summary: [['className', 'aside-title']],
  ul: [['className', 'figure-list']],
  video: player
}
