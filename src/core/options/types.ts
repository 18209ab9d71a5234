import type {Link, Parent} from 'mdast'
import type {SiteIndex} from '../model/site-index.js'

export type NumberingMode = 'per-page' | 'per-section' | 'per-chapter' | 'continuous' | false
export type CaptionSource = 'alt' | 'title' | 'both'
export type CaptionPosition = 'top' | 'bottom'
export type Severity = 'warn' | 'throw' | 'ignore'

/** A regular expression, or its source where options must be JSON. */
export type Pattern = RegExp | string

export const ruleIds = [
  'unknown-reference',
  'duplicate-tag',
  'ambiguous-reference',
  'misplaced-tag',
  'invalid-math',
  'missing-site-index',
  'invalid-option',
  'unreadable-file',
  'nesting-too-deep',
  'too-large',
  'stale-index',
  'typed-number',
  'unknown-citation'
] as const

export type RuleId = (typeof ruleIds)[number]

/** Something that is counted on its own, such as tables. */
export interface Kind {
  /** The word in a label: "Table". `%s` places the number, and what touches it is part of the number: "Table S%s". */
  name: string
  /** The word before several numbers: "Tables". Default: `name`. */
  plural: string
  /** The word in a reference: "tab.". Default: `name`. */
  refName?: string
  /** The word in a reference to several. Default: `refName`, else `plural`. */
  refPlural?: string
  /** What a reference starts with: `tbl:`. */
  refPrefix: string
  /** What an id starts with, before a `-`: `tbl`. */
  idPrefix: string
  captionPosition: CaptionPosition
}

/** A kind as the steps use it. A `%s` in its words stands alone, for the whole number. */
export interface ResolvedKind extends Kind {
  /** It is a built-in theorem, lemma or the like, which only an aside or a div can be. */
  theorem?: true
  /** The counter that it shares with other kinds. */
  counter?: string
  /** What its numbers start and end with. */
  affixes?: [before: string, after: string]
}

export interface TheoremOptions {
  /** Which theorems get a number. Default: `'tagged'`. */
  numbered?: 'tagged' | 'all'
  /** `'shared'` counts theorems, lemmas and the rest together. Default: `'separate'`. */
  counter?: 'separate' | 'shared'
}

/** Turns a link that is a whole paragraph into an embed. */
export interface LinkTransform {
  /** The key in `componentRoutes`. A transform replaces the built-in one of the same name. */
  readonly name: string
  /** Tried on the link's URL. */
  readonly detect: RegExp
  /** A prop name for each group that `detect` captures, for a routed component. */
  readonly groups?: (string | undefined)[]
  /** Returns a replacement, or changes the link and returns nothing. */
  readonly transform: (link: Link, ...captured: (string | undefined)[]) => Parent | undefined
}

/** A switch for each way of writing a caption. */
export interface CaptionForms {
  /** `>> Caption` after a block. Default: on. */
  quote: boolean
  /** `<figcaption>` after a block. Default: on. */
  figcaption: boolean
  /** `: Caption` after an image or code, or beside a table. Default: on. */
  colon: boolean
  /** `Caption: …` after an image. Default: on. */
  keyword: boolean
  /** `![alt{caption=Some text}](x.png)`. Default: on. */
  attribute: boolean
  /** A quote's last paragraph `@ Author`. A string sets another marker. Default: on. */
  credit: boolean | string
  /** A single `>` quote after a paragraph of images. Default: off. */
  blockquote: boolean
  /** Text after an image that opens its paragraph. Default: off. */
  trailing: boolean
  /** A wholly italic line or paragraph after an image. Default: off. */
  emphasis: boolean
}

export interface AsideOptions {
  /** `false` keeps titles out of the tree. Default: `true`. */
  title?: boolean
  /** The title for each type. */
  types?: Record<string, string>
}

export interface EmbedOptions {
  /** Tried before the built-in transforms. */
  transforms?: readonly LinkTransform[]
  /** In MDX, the component to emit for each transform's name. */
  componentRoutes?: Record<string, string>
  /** In MDX, the component to emit where no route matches. */
  defaultComponent?: string
  /** URLs that stay links. */
  exclude?: readonly Pattern[]
  /** Render a link that loads the player when it is clicked. Default: `false`. */
  consent?: boolean
}

export interface MathOptions {
  /** `false` turns `$…$` off, and makes `$$…$$` in a sentence inline. Default: `true`. */
  singleDollar?: boolean
  /** `'remark-math'` reads dollars exactly as that plugin does. Default: `'pandoc'`. */
  dollars?: 'pandoc' | 'remark-math'
  /** Read `\(…\)` as inline math and `\[…\]` as display math. Default: `false`. */
  brackets?: boolean
  /** `false` leaves typesetting to a later rehype plugin. Default: `true`. */
  render?: boolean
  /** Macros for every page, such as `{'\\RR': '\\mathbb{R}'}`. */
  macros?: Record<string, string>
  /** Further options for KaTeX. */
  katex?: Record<string, unknown>
}

export interface HeadingOptions {
  /** Wrap each heading's content in a link to it. Default: `true`, unless the host makes its own links. */
  link?: boolean
  /** Number headings from `##` down. Default: `false`. */
  numbered?: boolean
}

export interface Options {
  /** Where counting restarts. Default: `'per-page'`. */
  numbering?: NumberingMode
  /** The word before a figure's number. `kinds.figure.name` wins over it. Default: from `locale`. */
  prefix?: string
  /** What stands between a number and its caption. One space follows. Default: from `locale`. */
  separator?: string
  /** Where an image's caption comes from. A missing one falls back to the other. Default: `'alt'`. */
  captionSource?: CaptionSource
  /** For every kind. Default: top for tables, bottom for the rest. */
  captionPosition?: CaptionPosition
  /** The class of a figure. Default: `'figure-container'`. */
  className?: string
  /** The class of a caption. Default: `'figure-caption'`. */
  captionClassName?: string
  /** A class for the images in figures. */
  imageClassName?: string
  /** `false` gives no ids, and references become plain text. Default: `true`. */
  generateId?: boolean
  /** What a figure's id starts with. Default: `'fig'`. */
  idPrefix?: string
  /** What a reference to a figure starts with. Default: `'fig:'`. */
  refPrefix?: string
  /** Put, with `-`, before every id and link made, for several documents on one page. */
  idNamespace?: string
  /** URLs of images to leave alone. */
  exclude?: readonly Pattern[]
  /** Finds the tag in a caption's last text. Its first group is the tag. */
  tagPattern?: Pattern
  /** Which lone images become figures. `false` turns figures and references off. Default: `'all'`. */
  figures?: 'all' | 'explicit' | false
  /** `'split'` lifts an image out of its sentence as a figure. Default: `'keep'`. */
  inlineImages?: 'keep' | 'split'
  /** Make a figure of an image that is all of a lone link. Default: `false`. */
  linkedImages?: boolean
  /** Wrap an image that has no caption, unnumbered. Default: `false`. */
  allowEmptyCaption?: boolean
  /** Set `loading="lazy"` on the images in figures. Default: `false`. */
  lazyImages?: boolean
  /** The ways of writing a caption that are read. */
  captions?: Partial<CaptionForms>
  /** Change, add or (`false`) remove a kind. */
  kinds?: Record<string, Partial<Kind> | false>
  /** A BCP 47 tag. `pt-BR` falls back to `pt`, then `en`. Default: `'en'`, or the host's. */
  locale?: string
  /** `> [!NOTE]` quotes. Default: `true`. */
  asides?: boolean | AsideOptions
  /** Theorems, lemmas, proofs and the like. Default: `true`. */
  theorems?: boolean | TheoremOptions
  /** Lone provider links, and video and audio files. Default: `true`. */
  embeds?: boolean | EmbedOptions
  /** `$…$` and `$$…$$`. Default: `true`. */
  math?: boolean | MathOptions
  /** Ids, links and numbers for headings. Default: `true`. */
  headings?: boolean | HeadingOptions
  /** Turn a paragraph `--- Text` into a labelled separator. Default: `false`. */
  dividers?: boolean
  /** In MDX, emit `Figura.*` components. Default: `false`. */
  components?: boolean
  /** The result of `indexSite`, for numbers and references across pages. */
  site?: SiteIndex
  /** What a problem does, for all rules or for each. Default: `'warn'`. */
  onProblem?: Severity | Partial<Record<RuleId, Severity>>
}

/** The options with every default filled in. A feature that is off is `false`. */
export interface ResolvedOptions extends Required<Omit<Options, Unset | Normalised>>, Pick<Options, Unset> {
  exclude: RegExp[]
  tagPattern?: RegExp
  captions: CaptionForms
  kinds: Record<string, ResolvedKind | false>
  theorems: Required<TheoremOptions> | false
  asides: Required<AsideOptions> | false
  embeds: ResolvedEmbedOptions | false
  math: Required<MathOptions> | false
  headings: (HeadingOptions & {numbered: boolean}) | false
  onProblem: Record<RuleId, Severity>
}

export interface ResolvedEmbedOptions extends Required<Omit<EmbedOptions, 'defaultComponent' | 'exclude'>> {
  defaultComponent?: string
  exclude: RegExp[]
}

type Unset = 'captionPosition' | 'imageClassName' | 'idNamespace' | 'site'
type Normalised =
  'exclude' | 'tagPattern' | 'captions' | 'kinds' | 'theorems' | 'asides' | 'embeds' | 'math' | 'headings' | 'onProblem'
