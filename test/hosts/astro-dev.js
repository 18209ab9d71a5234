import {expect} from 'vitest'
import {inspect} from '../support/render.js'

/** Runs `astro dev`. `shows` waits until a page's elements have these texts. */
export async function startDev(site, config = 'astro.config.mjs') {
  // Without the lock, Astro 7 never moves the server into the background.
  const flags = ['--config', config, '--host', '127.0.0.1', '--port', '0', '--ignore-lock']
  const server = await site.start(site.bin('astro'), 'dev', ...flags)
  const pageAt = async (url) => inspect(await (await fetch(server.url + url)).text())
  return {
    ...server,
    pageAt,
    shows: (url, selector, texts) =>
      expect.poll(async () => (await pageAt(url)).texts(selector), {timeout: 90_000, interval: 500}).toEqual(texts)
  }
}
