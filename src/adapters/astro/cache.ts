// Astro keeps a collection's HTML until a page or its configuration changes. It cannot see into a plugin's closure.
import {createHash, randomUUID} from 'node:crypto'
import fs from 'node:fs'
import {createRequire} from 'node:module'
import type {Options} from '../../core/options/types.js'
import type {Config} from './types.js'

const failureFile = ({cacheDir}: Config): URL => new URL('remark-figura-failure', cacheDir)

/** Astro 5 caches a page that failed, as an empty one. This changes the digest, so that the next build tries it again. */
export function noteFailure(config: Config): void {
  fs.mkdirSync(config.cacheDir, {recursive: true})
  fs.writeFileSync(failureFile(config), randomUUID())
}

function lastFailure(config: Config): string {
  return fs.existsSync(failureFile(config)) ? fs.readFileSync(failureFile(config), 'utf8') : ''
}

/** Stands for all that affects a page's HTML and is not in Astro's configuration. */
export function digestOf(options: Options, config: Config): string {
  const {version} = createRequire(config.root)('remark-figura/package.json') as {version: string}
  const text = JSON.stringify([version, options, lastFailure(config)], (_, value: unknown) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value
  )
  return createHash('sha256').update(text).digest('hex')
}
