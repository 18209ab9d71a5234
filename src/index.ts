import {features} from './core/options/features.js'
import {type FiguraPlugin, pluginFor} from './preset/plugin.js'

export {resolveOptions} from './core/options/resolve.js'
export type {
  CaptionPosition,
  CaptionSource,
  LinkTransform,
  NumberingMode,
  Options,
  Options as FigureCaptionOptions,
  ResolvedOptions
} from './core/options/types.js'
export {linkTransforms} from './engines/embeds/providers/index.js'
export {plainText} from './preset/plain-text.js'
export {sanitizeSchema} from './preset/sanitize/schema.js'
export type {FigureRef} from './steps/number/figure-refs.js'

/** Captions, numbers and references. */
export const remarkFigures: FiguraPlugin = pluginFor(['figures'])
/** `> [!NOTE]` quotes. */
export const remarkAsides: FiguraPlugin = pluginFor(['asides'])
/** Lone provider links, and video and audio files. */
export const remarkEmbeds: FiguraPlugin = pluginFor(['embeds'])
/** `$…$` and `$$…$$`, typeset. */
export const remarkFormulas: FiguraPlugin = pluginFor(['math'])
/** Ids, links and numbers for headings. */
export const remarkHeadings: FiguraPlugin = pluginFor(['headings'])

/** Figures, references, asides, embeds, math and headings, as one plugin. */
const remarkFigura: FiguraPlugin = pluginFor(features)

export default remarkFigura
