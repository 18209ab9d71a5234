// The package as npm would publish it, in a project that has nothing else.
import {execFile} from 'node:child_process'
import fs from 'node:fs'
import {createRequire} from 'node:module'
import os from 'node:os'
import path from 'node:path'
import {build} from 'esbuild'
import {publint} from 'publint'
import {beforeAll, describe, expect, test} from 'vitest'
import {installSite, root, tarball} from '../../scripts/install.mjs'
import {findNode} from '../support/node.js'

const consumer = path.join(root, 'test/hosts/consumer')
const installed = path.join(consumer, 'node_modules/remark-figura')
const require = createRequire(import.meta.url)
const manifest = require('../../package.json')

const isCode = (entry) => !/styles|package\.json/.test(entry)
const entries = Object.keys(manifest.exports)
const specifiers = entries.filter(isCode).map((entry) => path.posix.join(manifest.name, entry))

/** A program's output. It rejects with that output if the program fails. */
const run = (program, ...words) =>
  new Promise((resolve, reject) => {
    execFile(program, words, {cwd: consumer}, (error, stdout, stderr) =>
      error ? reject(new Error(stdout + stderr)) : resolve(stdout)
    )
  })

beforeAll(() => installSite(consumer))

describe.each([
  ['this Node', () => process.execPath, process.versions.node],
  ['Node 18', () => findNode(18), expect.stringMatching(/^18\./)]
])('on %s', (_, locate, version) => {
  let node
  beforeAll(() => {
    node = locate()
  })

  test('every entry has the same exports by `import` and `require`, and both typeset', async () => {
    const report = JSON.parse(await run(node, 'load.js', ...specifiers))
    expect(report.version).toEqual(version)
    expect(Object.keys(report.entries)).toEqual(specifiers)
    for (const {imported, required, bare} of Object.values(report.entries)) {
      expect(imported).not.toEqual({})
      expect(required).toEqual(imported)
      expect(bare).toBe(imported.default === 'function' ? 'function' : 'object')
    }
    expect(Object.keys(report.entries[manifest.name].imported).sort()).toEqual([
      ...['default', 'linkTransforms', 'plainText', 'remarkAsides', 'remarkEmbeds', 'remarkFigures'],
      ...['remarkFormulas', 'remarkHeadings', 'resolveOptions', 'sanitizeSchema']
    ])
    expect(report.typeset).toEqual({imported: 'katex', required: 'katex', requiredDefault: 'katex'})
  })

  test('citations without their peers throw the command that installs them', async () => {
    // The project's own `node_modules` lies above the consumer, and has the peers.
    const alone = fs.mkdtempSync(path.join(os.tmpdir(), 'figura-alone-'))
    fs.cpSync(installed, alone, {recursive: true})
    const code = `process.chdir(process.argv[1]); require(process.cwd() + '/dist/cjs/citations.cjs').call({data: () => ({})})`
    await expect(run(node, '-e', code, alone)).rejects.toThrow(
      'npm install @citation-js/core@0.7 @citation-js/plugin-bibtex@0.7'
    )
    fs.rmSync(alone, {recursive: true})
  })

  test.each(['import', 'require'])('by `%s`, chemistry is loaded when needed, and no page is kept', async (way) => {
    const {keptMegabytes, ...chemistry} = JSON.parse(await run(node, '--expose-gc', 'engine.js', way))
    expect(chemistry).toEqual({loadedEarly: false, loaded: true, typeset: true})
    // The pages are 10 MB in all.
    expect(keptMegabytes).toBeLessThan(6)
  })

  test('the bin builds a page', async () => {
    const out = path.join(consumer, '.cache/site')
    fs.rmSync(out, {recursive: true, force: true})
    await run(node, path.join(installed, manifest.bin.figura), 'build', 'page.md', '--out', out)
    expect(fs.readFileSync(path.join(out, 'page.html'), 'utf8')).toContain('class="katex"')
    expect(fs.existsSync(path.join(out, 'figura-assets/fonts/KaTeX_Main-Regular.woff2'))).toBe(true)
  })
})

test('the stylesheets bundle, with and without KaTeX', async () => {
  for (const entry of entries.filter((each) => each.includes('styles'))) {
    const {outputFiles} = await build({
      stdin: {contents: `@import "${path.posix.join(manifest.name, entry)}";`, loader: 'css', resolveDir: consumer},
      bundle: true,
      external: ['*.woff2', '*.woff', '*.ttf'],
      write: false
    })
    expect(outputFiles[0].text).toContain('.figure-container')
    expect(outputFiles[0].text.includes('@font-face')).toBe(!entry.includes('core'))
  }
})

test('the main entry needs no Node built-in', async () => {
  const {metafile} = await build({
    stdin: {contents: `export * from '${manifest.name}'`, resolveDir: consumer},
    bundle: true,
    format: 'esm',
    platform: 'browser',
    metafile: true,
    write: false
  })
  const own = Object.keys(metafile.inputs).filter((file) => file.includes('node_modules/remark-figura/'))
  expect(own.length).toBeGreaterThan(50)
  expect(
    own.filter((file) => /\b(?:process\.(?:env|cwd)|Buffer\.|__dirname)/.test(fs.readFileSync(file, 'utf8')))
  ).toEqual([])
})

test('the published modules import only what the package declares', () => {
  const declared = [manifest.name, ...Object.keys({...manifest.dependencies, ...manifest.peerDependencies})]
  const files = fs.readdirSync(path.join(installed, 'dist'), {recursive: true}).filter((name) => /\.js$/.test(name))
  const imported = files.flatMap((name) =>
    [
      ...fs
        .readFileSync(path.join(installed, 'dist', name), 'utf8')
        .matchAll(/^(?:im|ex)port\b.* from '([a-z][\w.-]*)['/]/gm)
    ].map(([, dependency]) => dependency)
  )
  expect(imported).toContain('katex')
  expect([...new Set(imported)].filter((name) => !declared.includes(name))).toEqual([])
})

test('installing it brings no host', () => {
  const hosts = ['@docusaurus', 'astro', 'next', '@mdx-js', 'react-dom', 'esbuild', 'parse5']
  expect(hosts.filter((name) => fs.existsSync(path.join(consumer, 'node_modules', name)))).toEqual([])
})

test('the bundles come with the licences of what they hold', () => {
  const notices = fs.readFileSync(path.join(installed, 'dist/cjs/LICENSES.txt'), 'utf8')
  for (const name of ['micromark', 'parse5', 'vfile-reporter']) expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'))
  expect(notices).toContain('Permission is hereby granted')
})

test('publint finds nothing', async () => {
  const {messages} = await publint({pack: {tarball: new Uint8Array(fs.readFileSync(tarball)).buffer}, level: 'warning'})
  expect(messages).toEqual([])
})

test('the types resolve for every entry', async () => {
  const folder = path.dirname(require.resolve('@arethetypeswrong/cli/package.json'))
  const attw = path.join(folder, require('@arethetypeswrong/cli/package.json').bin.attw)
  const output = await run(process.execPath, attw, tarball)
  expect(output).toContain('No problems found')
})

test('a strict TypeScript project compiles, as ESM and as CommonJS', async () => {
  fs.mkdirSync(path.join(consumer, '.cache'), {recursive: true})
  for (const extension of ['mts', 'cts']) {
    fs.copyFileSync(path.join(consumer, 'usage.ts'), path.join(consumer, `.cache/usage.${extension}`))
  }
  expect(await run(process.execPath, require.resolve('typescript/bin/tsc'))).toBe('')
})
