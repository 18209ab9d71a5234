// Astro bundles the images that Markdown names, and no video or audio.
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import type {Report} from '../../core/page/problems.js'
import {dependOn} from '../../node/dependencies.js'
import type {Outcome} from './journal.js'
import type {Project} from './project.js'
import type {Config} from './types.js'

const isRelative = (url: string): boolean => !/^(?:[a-z][a-z\d+.-]*:|[/#?])/i.test(url)
const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile()

/** In pieces, since a film may not fit in memory. */
function hashOf(file: string): string {
  const [hash, piece, handle] = [createHash('sha256'), Buffer.alloc(1 << 20), fs.openSync(file, 'r')]
  try {
    for (let size = fs.readSync(handle, piece); size > 0; size = fs.readSync(handle, piece)) {
      hash.update(piece.subarray(0, size))
    }
  } finally {
    fs.closeSync(handle)
  }
  return hash.digest('hex').slice(0, 8)
}

/** A relative URL may also lead from the built page to a file of `public/`, and where that page lies is not known here. */
function mayBePublic(name: string, {publicDir}: Config): boolean {
  if (!fs.existsSync(publicDir)) return false
  return fs.readdirSync(publicDir, {recursive: true, encoding: 'utf8'}).some((file) => path.basename(file) === name)
}

function assetUrl(asset: string, {base, build: {assetsPrefix = base}}: Config): string {
  const prefix =
    typeof assetsPrefix === 'string'
      ? assetsPrefix
      : (assetsPrefix[path.extname(asset).slice(1)] ?? assetsPrefix.fallback)
  return `${(prefix ?? base).replace(/\/$/, '')}/${asset.split('/').map(encodeURIComponent).join('/')}`
}

function pathOf(url: URL): string {
  try {
    return fileURLToPath(url)
  } catch {
    // A `%` that escapes nothing is part of the name.
    return fileURLToPath(url.href.replaceAll('%', '%25'))
  }
}

/** Points the page's players at the published copies of their files, and gives those files. */
export function linkMedia(tree: Root, file: VFile, {config, isDev}: Project, report: Report): Outcome['media'] {
  const media: Outcome['media'] = {}
  if (!file.path) return media
  visit(tree, 'figuraElement', ({data, position}) => {
    const {hName, hProperties = {}} = data ?? {}
    const {src} = hProperties
    if ((hName !== 'video' && hName !== 'audio') || typeof src !== 'string' || !isRelative(src)) return
    const url = new URL(src, pathToFileURL(file.path))
    const source = pathOf(url)
    const {name, ext, base} = path.parse(source)
    dependOn(file, source)
    if (!isFile(source)) {
      const reason = `There is no file \`${src}\` beside the page. Mend the path, or put the file in \`public/\` and start the path with \`/\`.`
      if (!mayBePublic(base, config)) report('unreadable-file', reason, position)
    } else if (isDev) {
      hProperties.src = `/@fs${url.pathname}${url.hash}`
    } else {
      const asset = `${config.build.assets}/${name}.${hashOf(source)}${ext}`
      media[asset] = source
      hProperties.src = assetUrl(asset, config) + url.hash
    }
  })
  return media
}

export function publishMedia({journal}: Project, folder: URL): void {
  for (const [asset, source] of [...journal.outcomes.values()].flatMap(({media}) => Object.entries(media))) {
    const copy = path.join(fileURLToPath(folder), asset)
    if (fs.existsSync(copy)) continue
    fs.mkdirSync(path.dirname(copy), {recursive: true})
    fs.copyFileSync(source, copy)
  }
}
