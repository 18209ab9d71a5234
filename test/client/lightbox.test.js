import fs from 'node:fs'
import {describe, expect, test} from 'vitest'
import {violations} from '../support/browser.js'
import {boxOf, isFocused, sample, styleOf, useSite} from '../support/pages.js'
import {gap, router, soon, step} from './reader.js'

const site = useSite()
const lightbox = 'dialog.figure-lightbox'
const caption = (page) => page.innerText(`${lightbox} figcaption`)
const gone = (page) => page.waitForSelector(lightbox, {state: 'detached'})
/** Asks the page, since over WebDriver BiDi Playwright misses a step back. */
const addressOf = (page) => page.evaluate(() => location.href)
const three = {source: 'See below.\n\n![One #a](wide.svg)\n\n![Two](tall.svg)\n\n![Three, after fig:a](night.svg)'}

test('opens on Enter, moves with the arrow keys, and gives focus back on Escape', async () => {
  const {page} = await site.show(three)
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  expect(await caption(page)).toBe('Figure 1: One')
  await page.keyboard.press('ArrowRight')
  expect(await caption(page)).toBe('Figure 2: Two')
  expect(await page.getAttribute(`${lightbox} img`, 'src')).toMatch(/tall\.svg$/)
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('ArrowLeft')
  expect(await page.textContent(`${lightbox} > span`)).toBe('3 / 3')
  expect(await styleOf(page, 'html', 'overflow')).toBe('hidden')
  await page.keyboard.press('Escape')
  await gone(page)
  expect(await styleOf(page, 'html', 'overflow')).toBe('visible')
  expect(await isFocused(page, '#fig-a img')).toBe(true)
})

test('works by mouse: its buttons, a click on the image, and a link in its caption', async () => {
  const {page} = await site.show(three)
  await page.click('#fig-a img')
  await page.getByRole('button', {name: 'Next'}).click()
  expect(await caption(page)).toBe('Figure 2: Two')
  await page.getByRole('button', {name: 'Close'}).click()
  await gone(page)

  await page.click('#fig-a img')
  await page.click(`${lightbox} img`)
  await gone(page)

  await page.click('#fig-3 img')
  await page.click(`${lightbox} a`)
  await gone(page)
  await page.waitForURL(/#fig-a$/)
  expect((await boxOf(page, '#fig-a')).top).toBeGreaterThanOrEqual(0)
})

test.each(['light', 'dark'])('skips links and the hidden half of a pair, and is accessible: %s', async (theme) => {
  const {page} = await site.show({...sample, root: `lang="en" data-theme="${theme}"`})
  await page.click('#fig-winter img')
  expect(await caption(page)).toMatch(/^Figure 2: The harbour through the year.*\n\(b\) Winter/)
  expect(await page.textContent(`${lightbox} > span`)).toBe('3 / 6')
  expect(await violations(page, lightbox)).toEqual([])
  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('ArrowRight')
  expect(await page.getAttribute(`${lightbox} img`, 'alt')).toBe(theme === 'dark' ? 'By night' : 'By day')
  await page.keyboard.press('Escape')
  await page.click('#fig-linked img')
  await page.waitForURL(/chart\.html$/)
})

test('follows the language and direction of the page, and takes a site’s own words', async () => {
  const {page} = await site.show({...three, root: 'lang="he" dir="rtl"', client: {words: {close: 'Shut'}}})
  await page.click('#fig-a img')
  await page.waitForSelector(lightbox)
  const labels = await page.$$eval(`${lightbox} button`, (all) => all.map((button) => button.ariaLabel))
  expect(labels).toEqual(['Shut', 'הקודם', 'הבא'])
  await page.keyboard.press('ArrowLeft')
  expect(await caption(page)).toBe('Figure 2: Two')
})

test('needs neither our classes nor alt text, and has no arrows for a lone image', async () => {
  const options = {className: 'plate', captionClassName: 'legend'}
  const {page} = await site.show({source: '![](wide.svg)\n\n>> Alone', options})
  await page.getByRole('button', {name: 'Enlarge image'}).press(' ')
  expect(await caption(page)).toBe('Figure 1: Alone')
  expect(await page.locator(`${lightbox} button`).count()).toBe(1)
})

test('leaves an image to the host’s own zoom', async () => {
  const source =
    '![One](wide.svg)\n\n<figure data-kind="figure"><span data-rmiz><img src="tall.svg" alt="Two"></span></figure>'
  const {page} = await site.show({source})
  expect(await page.$$eval('img[aria-haspopup]', (all) => all.map(({alt}) => alt))).toEqual(['One'])
})

test('lightbox: false leaves images as they are', async () => {
  const {page} = await site.show({...three, client: {lightbox: false}})
  await page.click('#fig-a img')
  await page.waitForTimeout(300)
  expect(await page.locator(`${lightbox}, img[tabindex]`).count()).toBe(0)
})

test('zooms with + and -, and the arrows then move the picture', async () => {
  const {page} = await site.show(three)
  await page.click('#fig-a img')
  await page.waitForSelector(lightbox)
  const whole = await boxOf(page, `${lightbox} img`)
  await page.keyboard.press('+')
  const larger = await boxOf(page, `${lightbox} img`)
  expect(larger.width).toBeCloseTo(whole.width * 1.5, 0)
  await page.keyboard.press('ArrowRight')
  expect((await boxOf(page, `${lightbox} img`)).left).toBeLessThan(larger.left)
  await page.keyboard.press('-')
  expect(await boxOf(page, `${lightbox} img`)).toEqual(whole)
})

test.each([
  ['a wide figure', 640, 280],
  ['a figure that is higher than the screen', 640, 480]
])('at 720×340, %s has at least its size on the page, and its caption can be reached', async (_, width, height) => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`
  fs.writeFileSync(`${site.folder}/${height}.svg`, svg)
  const source = `![${'A long caption. '.repeat(12)} #a](${height}.svg)\n\n![Two](tall.svg)`
  const {page} = await site.show({source}, {viewport: {width: 720, height: 340}})
  expect(await boxOf(page, '#fig-a img')).toMatchObject({width, height})
  await page.click('#fig-a img')
  await page.waitForSelector(lightbox)
  const large = await boxOf(page, `${lightbox} img`)
  expect(large.width).toBeGreaterThanOrEqual(width)
  expect(large.height).toBeGreaterThanOrEqual(height)
  expect(large.top).toBeGreaterThanOrEqual(0)
  await page.mouse.move(360, 170)
  await page.mouse.wheel(0, 1000)
  await soon(async () => (await boxOf(page, `${lightbox} figcaption`)).bottom).toBeLessThanOrEqual(341)
  await soon(() => violations(page, lightbox)).toEqual([])
})

describe('the history', () => {
  async function arrive() {
    await site.write('before.html', {source: '[Go](/figures.html)'})
    await site.write('figures.html', three)
    const {page} = await site.visit('before.html')
    await page.click('a')
    await page.click('#fig-a img[tabindex]')
    await page.waitForSelector(lightbox)
    return page
  }

  test('Back closes the lightbox and stays on the page, and Forward opens it again', async () => {
    const page = await arrive()
    await step(page, -1)
    await gone(page)
    expect(page.url()).toMatch(/figures\.html$/)
    await step(page, 1)
    expect(await caption(page)).toBe('Figure 1: One')
  })

  test('closed in another way, and again at once, it leaves no step to go back through', async () => {
    const page = await arrive()
    await page.$eval('#fig-a img', (image) => {
      document.querySelector('[name=close]').click()
      image.click()
    })
    await page.waitForSelector(lightbox)
    await page.keyboard.press('Escape')
    await gone(page)
    await soon(() => page.evaluate(() => history.state)).toBeNull()
    await step(page, -1)
    await soon(() => addressOf(page)).toMatch(/before\.html$/)
  })

  test('after a link in a caption, Back leads to the page', async () => {
    const page = await arrive()
    await page.keyboard.press('ArrowLeft')
    await page.click(`${lightbox} a`)
    await page.waitForURL(/#fig-a$/)
    await step(page, -1)
    await soon(() => addressOf(page)).toMatch(/figures\.html$/)
    expect(await page.evaluate(() => history.state)).toBeNull()
    expect(await page.locator(lightbox).count()).toBe(0)
  })

  test.each(['Escape', 'Back'])('a router that scrolls at each step does not move the page on %s', async (how) => {
    const {page} = await site.show({source: `${gap}\n\n![One #a](wide.svg)\n\n${gap}`, head: router})
    await page.click('#fig-a img[tabindex]')
    await page.waitForSelector(lightbox)
    const {top} = await boxOf(page, '#fig-a')
    await (how === 'Back' ? step(page, -1) : page.keyboard.press(how))
    await gone(page)
    await page.waitForTimeout(500)
    await soon(async () => (await boxOf(page, '#fig-a')).top).toBe(top)
  })
})
