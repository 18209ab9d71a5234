import {execFile} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {promisify} from 'node:util'
import {load} from 'cheerio'
import {expect} from 'vitest'
import {root} from '../../../scripts/install.mjs'
import {launch, open, serve} from '../../support/browser.js'

export const folder = path.join(root, 'example-site')
export const built = path.join(folder, '.cache/build')

/** The build's `output`, the `server` and the `browser`, once `start` has run. */
export const site = {}

/** Each page's address and source file. */
export const sources = new Map([
  ['/', 'src/pages/index.mdx'],
  ...['features', 'book'].flatMap((part) =>
    fs.readdirSync(path.join(folder, part)).map((name) => [`/${part}/${name.slice(3, -4)}`, `${part}/${name}`])
  )
])

/** Runs a program that the site has installed, and returns all that it printed. */
export async function run(program, ...args) {
  const {stdout, stderr} = await promisify(execFile)(process.execPath, [`node_modules/${program}`, ...args], {
    cwd: folder,
    env: {...process.env, NODE_ENV: undefined, NO_COLOR: '1', NO_UPDATE_NOTIFIER: '1'}
  }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout + stderr
}

export async function start() {
  site.output = await run('@docusaurus/core/bin/docusaurus.mjs', 'build', '--out-dir', built)
  site.server = await serve(built)
  site.browser = await launch()
}

export async function stop() {
  await site.browser?.close()
  await site.server?.close()
}

/** A page as the server sends it. */
export const served = (address) => load(fs.readFileSync(path.join(built, address, 'index.html'), 'utf8'))

export const texts = ($, selector) => Array.from($(selector), (element) => $(element).text())

const visits = []

/** Opens a page and waits until it is live. */
export async function visit(address, settings = {}) {
  const visited = await open(site.browser, site.server.url + address, settings)
  const {page, errors} = visited
  visits.push(visited)
  page.on('console', (message) => {
    // Docusaurus logs a failed hydration instead of throwing.
    if (message.text().includes('React')) errors.push(message.text())
  })
  if (settings.javaScriptEnabled === false) return visited
  await page.waitForSelector('html[data-has-hydrated="true"]')
  if (address.startsWith('/playground')) await page.waitForSelector('[aria-label=Result][aria-busy=false]')
  return visited
}

export async function closePages() {
  const closing = visits.splice(0)
  await Promise.all(closing.map(({page}) => page.close()))
  expect(closing.flatMap(({errors}) => errors)).toEqual([])
}

/** Asserts on something that a page is about to show. */
export const soon = (read) => expect.poll(read, {timeout: 20_000})

export const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement)
