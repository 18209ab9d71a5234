import type {Root} from 'mdast'
import type {Plugin, Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {checkOptions} from '../core/options/check.js'
import {defined} from '../core/options/defined.js'
import type {Feature} from '../core/options/features.js'
import {features, turnedOff} from '../core/options/features.js'
import {Settings} from '../core/options/settings.js'
import type {Options} from '../core/options/types.js'
import {extensionsOf} from '../core/page/extension.js'
import {transform} from '../steps/index.js'
import {hoistTitles} from '../steps/render/title-slot.js'
import {addSyntax} from '../steps/syntax/index.js'
import {attachQuirks, hostDetector} from './quirks/detect.js'
import {withDocusaurusAssets} from './quirks/docusaurus/assets.js'
import {stringifyFormulas} from './quirks/stringify.js'
import {withRole} from './roles.js'

/** Our plugins on one processor share one pass, so that their order does not matter. */
const shared = new WeakMap<Processor, Settings>()

/** Attached after every other plugin: its syntax is then tried first, and its transformer sees MDX's program. */
function attachLast(this: Processor): Transformer | undefined {
  const options = shared.get(this)?.options
  if (!options) return undefined
  addSyntax(this, options)
  if (options.math) stringifyFormulas(this, attachLast)
  return options.components ? hoistTitles : undefined
}

/**
 * Adds some features to a processor. A host's adapter passes `forFile` for options that differ from file to file;
 * those must not change the syntax.
 */
export function attach(
  processor: Processor,
  own: readonly Feature[],
  given: Options | null | undefined,
  forFile?: (file: VFile) => Options | undefined
): (tree: Root, file: VFile) => undefined {
  checkOptions(given ?? {})
  const others = features.filter((name) => !own.includes(name))
  const earlier = shared.get(processor)?.given ?? turnedOff(features)
  const kept = Object.fromEntries(others.map((name) => [name, earlier[name]]))
  const reset = Object.fromEntries(own.filter((name) => earlier[name] === false).map((name) => [name, undefined]))
  shared.set(processor, new Settings({...earlier, ...reset, ...defined(given ?? {}), ...kept}))
  const hostOf = hostDetector(processor)
  const inHost = attachQuirks(processor, () => (shared.get(processor) as Settings).options)
  processor.use(attachLast)
  const parse = (markdown: string): Root => processor.parse(markdown) as Root
  return withDocusaurusAssets(processor, (tree, file) => {
    const settings = (shared.get(processor) as Settings).with(forFile?.(file))
    const setup = {settings, host: hostOf(file), parse, extensions: extensionsOf(processor)}
    inHost({tree, file, options: settings.options, run: () => transform(tree, file, setup)})
  })
}

export type FiguraPlugin = Plugin<[(Options | null)?], Root>

export function pluginFor(own: readonly Feature[]): FiguraPlugin {
  return withRole<FiguraPlugin>('preset', function remarkFigura(options) {
    return attach(this, own, options)
  })
}
