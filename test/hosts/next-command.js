import {expect, onTestFinished} from 'vitest'
import {launch, open} from '../support/browser.js'

/** Builds a Next site, and gives what that printed. */
export async function build(site, ...flags) {
  const {failed, output} = await site.run(site.bin('next'), 'build', ...flags)
  expect(failed, output).toBe(false)
  return output
}

export const builtPage = (site, route) => site.read(`.next/server/app/${route}.html`)

/** Runs `next start` or `next dev` until the test ends. */
export async function startNext(site, ...words) {
  const server = await site.start(site.bin('next'), ...words, '--hostname', '127.0.0.1', '--port', '0')
  onTestFinished(server.close)
  return {...server, get: async (route) => (await fetch(server.url + route)).text()}
}

/** Opens a page until the test ends. `errors` also gets those of the console, but for requests that the test refuses. */
export async function visit(url, settings) {
  const browser = await launch()
  onTestFinished(() => browser.close())
  const {page, errors} = await open(browser, url, settings)
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource')) errors.push(message.text())
  })
  await page.reload()
  return {page, errors}
}

/** For `expect.poll`, while a dev server compiles. */
export const patiently = {timeout: 120_000, interval: 1000}
