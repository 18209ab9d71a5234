// The bin is one of the CommonJS bundles in `dist/cjs`.
import fs from 'node:fs'
import path from 'node:path'

export const packageFile = (name: string): string => path.join(__dirname, '../..', name)

export const version = (): string => JSON.parse(fs.readFileSync(packageFile('package.json'), 'utf8')).version

/** A stylesheet or script that `scripts/build-cli.mjs` made for the built pages. */
export const pageAsset = (name: string): string => fs.readFileSync(packageFile(`dist/adapters/cli/${name}`), 'utf8')
