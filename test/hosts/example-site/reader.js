import {describe, expect, test} from 'vitest'
import {violations} from '../../support/browser.js'
import {hasFocus, soon, visit} from './site.js'

const reference = (page, name) => page.locator('a.figure-ref').getByText(name, {exact: true}).first()
const previews = (page) => page.locator('.figure-preview:visible').allTextContents()
const showing = (text) => [expect.stringContaining(text)]

describe('a preview', () => {
  test('opens under the mouse, and closes when that leaves', async () => {
    const {page} = await visit('/book/waves')
    await reference(page, 'Table 1.1').hover()
    await soon(() => previews(page)).toEqual(showing('110 Hz'))
    expect(await page.locator('[id="tbl-harmonics"]').count()).toBe(1)
    expect(await violations(page, '.figure-preview')).toEqual([])
    await page.mouse.move(0, 0)
    await soon(() => previews(page)).toEqual([])
  })

  test('opens on Tab, and closes on Escape', async () => {
    const {page} = await visit('/', {colorScheme: 'dark'})
    await page.locator('#fig-circles img[tabindex]').press('Tab')
    await soon(() => previews(page)).toEqual(showing('Figure 1: Circles draw'))
    expect(await violations(page, '.figure-preview')).toEqual([])
    await page.keyboard.press('Escape')
    await soon(() => previews(page)).toEqual([])
    expect(await hasFocus(reference(page, 'Figure 1'))).toBe(true)
  })

  test('shows targets on another page, which it fetches once', async () => {
    const {page, requests} = await visit('/book/overshoot')
    await reference(page, 'Figure 2.2d').hover()
    await soon(() => previews(page)).toEqual(showing('Twenty-five terms'))
    await soon(() => page.locator('.figure-preview img').evaluate((image) => image.naturalWidth)).toBe(320)
    await reference(page, 'Theorem 2.1').focus()
    await soon(() => previews(page)).toEqual(showing('The square wave'))
    expect(requests.filter((url) => url.endsWith('/book/sums'))).toHaveLength(1)
  })

  test('works after a reference has led to another page without a reload', async () => {
    const {page} = await visit('/book/waves')
    await page.evaluate(() => Object.assign(window, {sameDocument: true}))
    await reference(page, 'Theorem 2.1').click()
    const target = page.locator('#thm-square[data-figura-target]')
    const navbar = await page.locator('.navbar').boundingBox()
    await soon(async () => (await target.boundingBox()).y).toSatisfy((y) => y >= navbar.height && y < 200)
    expect(await page.evaluate(() => window.sameDocument)).toBe(true)

    await reference(page, 'Figure 2.2a').hover()
    await soon(() => previews(page)).toEqual(showing('One term'))
    await page.mouse.move(0, 0)
    await reference(page, 'Figure 1.1').focus()
    await soon(() => previews(page)).toEqual(showing('A turning point'))
  })

  test('shows a citation’s entry by keyboard, from this page or another', async () => {
    for (const address of ['/features/citations', '/book/overshoot']) {
      const {page} = await visit(address)
      await page.locator('.citation a[href$="#ref-hewitt1979"]').first().focus()
      await soon(() => previews(page)).toEqual([
        expect.stringMatching(/^\s*Hewitt, E\..*Exact Sciences.*BF00330404\s*$/s)
      ])
      expect(await violations(page, '.figure-preview')).toEqual([])
    }
  })

  test('stays inside a narrow window', async () => {
    const {page} = await visit('/book/waves', {viewport: {width: 320, height: 640}})
    await reference(page, 'Figure 1.2').hover()
    const {x, y, width, height} = await page.locator('.figure-preview').boundingBox()
    expect(Math.min(x, y, 320 - x - width, 640 - y - height)).toBeGreaterThanOrEqual(0)
  })
})

describe('following references', () => {
  const topOf = async (locator) => Math.round((await locator.boundingBox()).y)

  test('Back leads to each sentence that was left, on this page or another', async () => {
    const {page} = await visit('/book/waves', {viewport: {width: 1000, height: 500}})
    const left = []
    for (const [name, id] of [
      ['Figure 1.1', 'fig-circle'],
      ['Table 1.1', 'tbl-harmonics'],
      ['The recipe', 'the-recipe']
    ]) {
      await reference(page, name).evaluate((link) => link.scrollIntoView({block: 'center'}))
      left.unshift([name, await topOf(reference(page, name))])
      await reference(page, name).click()
      await page.waitForSelector(`#${id}[data-figura-target]`)
    }
    for (const [name, top] of left) {
      await page.evaluate(() => history.back())
      await page.waitForTimeout(1000)
      await soon(async () => Math.abs((await topOf(reference(page, name))) - top)).toBeLessThanOrEqual(1)
    }
  })
})

describe('the lightbox', () => {
  const captions = (page) => page.locator('dialog.figure-lightbox[open] figcaption').allTextContents()

  test('is worked by mouse, after client-side navigation too', async () => {
    const {page} = await visit('/')
    await page.getByRole('link', {name: 'Read the sample book'}).click()
    await page.locator('#fig-circle img').click()
    await soon(() => captions(page)).toEqual(showing('Figure 1.1: A turning point'))
    expect(await violations(page, '.figure-lightbox')).toEqual([])
    await page.locator('dialog button[name=next]').click()
    expect(await captions(page)).toEqual(showing('(a) Amplitude'))
    await page.locator('dialog button[name=close]').click()
    expect(await captions(page)).toEqual([])
  })

  test('closes on Back, and the page stays where it was', async () => {
    const {page} = await visit('/')
    await page.getByRole('link', {name: 'Read the sample book'}).click()
    await page.locator('#fig-string img[tabindex]').click()
    await soon(() => captions(page)).toEqual(showing('Figure 1.3'))
    const before = await page.locator('#fig-string').boundingBox()
    await page.evaluate(() => history.back())
    await soon(() => captions(page)).toEqual([])
    await page.waitForTimeout(1000)
    expect(await page.locator('#fig-string').boundingBox()).toEqual(before)
    await page.evaluate(() => history.back())
    await soon(() => page.locator('h1').textContent()).toBe('Figures that number themselves')
  })

  test('is worked by keyboard, and gives focus back', async () => {
    const {page} = await visit('/book/waves', {colorScheme: 'dark'})
    const image = page.locator('#fig-string img[tabindex]')
    await image.press('Enter')
    await soon(() => captions(page)).toEqual(showing('Figure 1.3'))
    expect(await violations(page, '.figure-lightbox')).toEqual([])
    await page.keyboard.press('ArrowLeft')
    expect(await captions(page)).toEqual(showing('(c) Phase'))
    await page.keyboard.press('Escape')
    await soon(() => captions(page)).toEqual([])
    expect(await hasFocus(image)).toBe(true)
  })
})

describe('players', () => {
  test.each([
    ['a click', (link) => link.click()],
    ['Enter', (link) => link.press('Enter')]
  ])('an embed asks its provider only after %s, and the page can still be left', async (_, activate) => {
    const {page, blocked} = await visit('/features/embeds')
    expect(blocked).toEqual([])
    await activate(page.locator('a.embed-consent'))
    await soon(() => blocked).toEqual(['https://www.youtube-nocookie.com/embed/r6sGWTCMz2k'])
    expect(await hasFocus(page.locator('#fig-lecture iframe'))).toBe(true)
    await page.locator('.pagination-nav__link--next').click()
    await soon(() => page.locator('h1').textContent()).toBe('pandoc and Quarto')
  })

  test('a local video plays', async () => {
    const {page} = await visit('/features/embeds')
    const video = page.locator('#fig-turning video')
    await video.evaluate((element) => Object.assign(element, {muted: true}).play())
    await soon(() => video.evaluate((element) => element.currentTime)).toBeGreaterThan(0)
  })
})
