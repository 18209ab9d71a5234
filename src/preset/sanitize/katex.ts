// What KaTeX writes with `trust` off: HTML, SVG for stretched signs, and MathML.
import type {Allowed, Definition} from './allowed.js'

const words = (list: string): string[] => list.trim().split(/\s+/)

const classes = words(`
  katex katex-display katex-error katex-html katex-mathml fleqn leqno base strut newline tag eqn-num
  mord mop mbin mrel mopen mclose mpunct minner mtight mspace text allowbreak nobreak
  vlist vlist-r vlist-s vlist-t vlist-t2 pstrut msupsub mfrac frac-line sqrt root rule smash
  hbox vbox thinbox llap rlap clap inner fix sizing fontsize-ensurer
  delimsizing delimcenter nulldelimiter mult delimsizinginner delim-size1 delim-size4
  op-symbol op-limits small-op large-op accent accent-body accent-full accentunder
  overline overline-line underline underline-line mover munder
  mtable vertical-separator arraycolsep col-align-c col-align-l col-align-r hline hdashline
  svg-align stretchy overlay hide-tail halfarrow-left halfarrow-right brace-left brace-center brace-right
  x-arrow x-arrow-pad cd-arrow-pad cd-vert-arrow cd-label-left cd-label-right
  boxpad fbox colorbox fcolorbox cancel-pad cancel-lap sout angl anglpad
  amsrm mainrm boldsymbol mathnormal`)
const font = /^(?:math|text)(?:bb|bf|boldfrak|boldsf|cal|frak|it|itsf|md|rm|scr|sf|sfit|tt|up)$/

// Lengths are in em and bounded, and nothing leaves the flow, so a box that clips its overflow holds any formula.
const small = String.raw`\d?(?:\.\d+)?em`
const large = String.raw`(?:1?\d)?\d(?:\.\d+)?em`
const color = String.raw`(?:#[\dA-Fa-f]{3,8}|[A-Za-z]+)`
const declarations = [
  `(?:height|width|min-width|top|bottom|left|vertical-align|margin-(?:left|right|top)|padding-left):-?${large}`,
  `top:${small}`,
  `position:relative(?=;top:-?${small})`,
  String.raw`width:calc\(100% - ${small}\)`,
  `margin:0 -?${small}`,
  `border-(?:right|top)-width:-?${large}`,
  `border(?:-bottom)?-width:${small}`,
  'border(?:-right)?-style:(?:solid|dashed)',
  `(?:background-|border-)?color:${color}`,
  String.raw`text-shadow:0\.02em 0\.01em 0\.04px`
]
const style: Definition = ['style', new RegExp(`^(?:(?:${declarations.join('|')})(?:;|$)){1,8}$`)]

/** Keywords, colours, and lengths that do not depend on the window. */
const mathLength = String.raw`[+-]?\d{1,3}(?:\.\d+)?(?:e[mx]|p[ctx]|[cm]m|mu|in|bp|[dn][cd]|sp|width)?`
const mathValue = new RegExp(`^(?:[A-Za-z -]*|${color}|${mathLength}(?: ${mathLength})*)$`)
const mathAttributes = words(`
  accent accentunder columnalign columnlines columnspacing depth display displaystyle fence largeop linebreak
  linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize minsize notation rowlines rowspacing
  rspace scriptlevel separator stretchy voffset`).map((name): Definition => [name, mathValue])

export const mathElements: string[] = words(`
  semantics annotation mtext mn mo mi mspace mover munder munderover msup msub msubsup mfrac mroot msqrt
  mtable mtr mtd mrow menclose mstyle mpadded mphantom`)

const mathExtras: Allowed = {
  annotation: [['encoding', 'application/x-tex']],
  mpadded: [
    ['style', new RegExp(`^border: ${small} solid ${color}$`)],
    ['className', 'vcenter']
  ],
  mstyle: [['style', 'text-shadow: 0.02em 0.01em 0.04px']],
  mtd: [['className', 'mtr-glue', 'mml-eqn-num']]
}

export const katexElements: Allowed = {
  span: [['className', ...classes, font, /^(?:reset-)?size\d\d?$/, /^[a-z]+_fallback$/], ['ariaHidden', 'true'], style],
  svg: [['xmlns', 'http://www.w3.org/2000/svg'], 'viewBox', 'preserveAspectRatio', style],
  path: ['d'],
  line: ['x1', 'y1', 'x2', 'y2', ['strokeWidth', new RegExp(`^${small}$`)]],
  math: [['xmlns', 'http://www.w3.org/1998/Math/MathML'], ...mathAttributes],
  ...Object.fromEntries(mathElements.map((name) => [name, [...mathAttributes, ...(mathExtras[name] ?? [])]]))
}
