import {execSync} from 'node:child_process'
import path from 'node:path'
import {installSite, root} from '../scripts/install.mjs'
import {launch, open, serve} from '../test/support/browser.js'
import {documents} from './documents.mjs'

const keys = ' and then the tide turns once more'
/** Milliseconds between keys: 80 words a minute. */
const delay = 150

/** The main thread's CPU time for each key, in milliseconds, until `settle` resolves. */
async function type(page, settle) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', {timeDomain: 'threadTicks'})
  const spent = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({name}) => name === 'TaskDuration').value
  await page.keyboard.press('Control+End')
  const before = await spent()
  await page.keyboard.type(keys, {delay})
  await settle()
  const perKey = (((await spent()) - before) * 1000) / keys.length
  await page.close()
  return perKey
}

async function inPlayground(browser, url, markdown) {
  const {page} = await open(browser, `${url}/playground#${new URLSearchParams({md: markdown})}`)
  // Waiting by a selector would search the whole result again and again, on the thread that is measured.
  const pane = await page.waitForSelector('[aria-label=Result]')
  const isDone = (element) => element.ariaBusy === 'false' && element.lastElementChild.hasChildNodes()
  const rendered = () => page.waitForFunction(isDone, pane, {polling: 250, timeout: 120_000})
  await rendered()
  await page.focus('.cm-content')
  return type(page, rendered)
}

async function inTextArea(browser, markdown) {
  const page = await browser.newPage()
  await page.setContent('<textarea spellcheck="false" style="width: 480px; height: 600px"></textarea>')
  await page.$eval('textarea', (area, value) => Object.assign(area, {value}).focus(), markdown)
  return type(page, () => {})
}

/** Typing at the end of math notes in a built playground, beside a bare text area that renders nothing. */
export async function measure(built, {folder, rounds}) {
  const notes = documents('math', folder).join('\n\n')
  const [server, browser] = [await serve(built), await launch()]
  const rows = {}
  try {
    for (const length of [2000, 20_000, 200_000]) {
      const markdown = notes.repeat(Math.ceil(length / notes.length)).slice(0, length)
      let [ours, peer] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY]
      for (let round = 0; round < rounds; round++) {
        ours = Math.min(ours, await inPlayground(browser, server.url, markdown))
        peer = Math.min(peer, await inTextArea(browser, markdown))
      }
      rows[`${length.toLocaleString('en')} characters`] = {
        'playground, ms a key': ours.toFixed(1),
        'text area, ms a key': peer.toFixed(1),
        ratio: (ours / peer).toFixed(1)
      }
    }
  } finally {
    await browser.close()
    await server.close()
  }
  return rows
}

export function run(settings) {
  const site = path.join(root, 'example-site')
  const built = path.join(site, '.cache/build')
  installSite(site)
  execSync(`npm run build -- --out-dir "${built}"`, {cwd: site, stdio: 'pipe'})
  return measure(built, settings)
}
