// Builds dist/: ES modules and types with tsc, and CommonJS and the stylesheets with esbuild.
import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import {createRequire} from 'node:module'
import {buildCommonJs} from './build-cjs.mjs'
import {buildPageAssets} from './build-cli.mjs'
import {buildStyles} from './build-styles.mjs'
import {buildTheme} from './build-theme.mjs'
import {prune} from './prune.mjs'

const require = createRequire(import.meta.url)

fs.rmSync('dist', {recursive: true, force: true})
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--noCheck'], {stdio: 'inherit'})
await buildCommonJs()
await buildStyles()
await buildPageAssets()
buildTheme()
prune()
