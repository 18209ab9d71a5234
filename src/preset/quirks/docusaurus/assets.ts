// Docusaurus bundles Markdown images only, and rebuilds each without the attributes that it had. So one step of ours
// follows its own, whichever list of plugins we are in, and has it bundle the rest.
import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {isRecord} from '../../../core/is-record.js'
import {jsx} from '../../../core/markup/jsx.js'
import {isAuthoredElement, setAttribute} from '../../../core/tree/authored-element.js'
import type {Content} from '../../../core/tree/nodes.js'
import {endsMdxTree} from '../mdx.js'
import {type Assets, findAssets, hideMedia, revealMedia} from './find-assets.js'
import {assetPlugins, warnOfMissing} from './internals.js'

type Step = (tree: Root, file: VFile) => undefined
type Bundle = (nodes: Content[], file: VFile) => Promise<unknown>
type Attacher = Processor['attachers'][number]

/** hast's `ariaLabel` and `dataName` are `aria-label` and `data-name` in JSX. */
const propName = (property: string): string =>
  /^(?:aria|data)[A-Z]/.test(property) ? property.replace(/[A-Z]/g, '-$&').toLowerCase() : property

/** As a link, a file is bundled whatever it holds, and left as it is if it is missing. */
async function bundlePlayer(player: Content, file: VFile, bundleLinks: Bundle): Promise<void> {
  if (player.type !== 'figuraElement') return
  const {hName = '', hProperties: {src, ...rest} = {}} = player.data ?? {}
  const link = {type: 'link', url: String(src), children: [], position: player.position} as Content
  await bundleLinks([link], file)
  const props = Object.fromEntries(
    Object.entries(rest).map(([name, value]) => [propName(name), Array.isArray(value) ? value.join(' ') : value])
  )
  const element = jsx(hName, {src: String(src).replace(/^pathname:\/\//, ''), ...props}, player.children)
  const href =
    link.type === 'mdxJsxTextElement' && link.attributes.find((each) => 'name' in each && each.name === 'href')
  if (href) element.attributes[0] = {...href, name: 'src'} as typeof href
  Object.assign(player, element)
}

function bundler([plugin, options]: Attacher, processor: Processor): Bundle {
  // A missing file broke no build before it was in a figure, and must not now.
  const lenient = Object.fromEntries(
    Object.entries(options as object).map(([key, value]) => [key, value === 'throw' ? 'warn' : value])
  )
  const transformer = (plugin as Plugin<[object], Root>).call(processor, lenient) as (tree: Root, file: VFile) => never
  return async (children, file) => transformer({type: 'root', children}, file)
}

/** In a Docusaurus pipeline, adds to `transform` what its images and players need. In any other, returns it as it is. */
export function withDocusaurusAssets(processor: Processor, transform: Step): Step {
  const {attachers, freezeIndex} = processor
  // Its plugins for images and for links, in that order.
  const [images, links] = attachers.filter(
    ([, options]) => isRecord(options) && options.staticDirs && !options.remarkPlugins
  )
  const toHast = attachers.find(([, options]) => endsMdxTree(options))
  if (!images || !links || !toHast || attachers.indexOf(toHast) < freezeIndex) {
    return (tree, file) => {
      if ('compilerName' in file.data && (!images || !links || !toHast)) warnOfMissing(assetPlugins)
      transform(tree, file)
    }
  }
  const isLate = attachers.indexOf(images) < freezeIndex
  const [bundleImages, bundleLinks] = [bundler(images, processor), bundler(links, processor)]
  const pending = new WeakMap<VFile, Assets>()

  async function finish(_: unknown, file: VFile): Promise<undefined> {
    const {images = [], unseen = [], players = []} = pending.get(file) ?? {}
    if (unseen.length > 0) await bundleImages(unseen, file)
    for (const player of players) await bundlePlayer(player, file, bundleLinks)
    for (const [image, attributes] of images) {
      for (const [name, value] of Object.entries(attributes))
        if (isAuthoredElement(image))
          setAttribute(image, name, value === undefined || value === null ? undefined : [value].flat().join(' '))
    }
  }

  // `use` would put it last, where the tree is a program.
  attachers.splice(attachers.indexOf(toHast), 0, [() => finish])
  const data = processor.data()
  if (isLate) data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), {transforms: [hideMedia]}]
  return (tree, file) => {
    const revealed = isLate ? revealMedia(tree) : new Set<Content>()
    transform(tree, file)
    pending.set(file, findAssets(tree, revealed))
  }
}
