import {describe, expect, test} from 'vitest'
import {violations} from '../../support/browser.js'
import {hasFocus, soon, sources, visit} from './site.js'

const narrow = {width: 320, height: 640}
const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth)

/** What a reader sees of our markup. */
const reading = (page) =>
  page.locator('main :is(figure, .aside, .figure-ref, .figure-list, .citation, .katex-html):visible').allTextContents()

const brokenImages = (page) =>
  page.locator('main img').evaluateAll(async (images) => {
    const loads = await Promise.allSettled(images.map((image) => Object.assign(image, {loading: 'eager'}).decode()))
    return images.filter((_, index) => loads[index].status === 'rejected').map(({alt}) => alt)
  })

describe('every page', () => {
  test.each([...sources.keys(), '/playground'])(
    '%s is accessible, fits 320 px and keeps to itself',
    async (address) => {
      const {page, blocked} = await visit(address, {colorScheme: 'light'})
      expect(await brokenImages(page)).toEqual([])
      await page.locator('.aside details').evaluateAll((all) => all.map((fold) => fold.setAttribute('open', '')))
      expect(await violations(page, 'main')).toEqual([])

      await page.emulateMedia({colorScheme: 'dark'})
      await page.waitForSelector('html[data-theme="dark"]')
      await page.setViewportSize(narrow)
      // The browser script takes a moment to make tab stops of the boxes that now scroll.
      await soon(() => violations(page, 'main')).toEqual([])
      expect(await overflow(page)).toBe(0)
      expect(blocked).toEqual([])
    }
  )
})

describe('with JavaScript off', () => {
  const off = {javaScriptEnabled: false}

  test('every page reads as it does with it', async () => {
    const [{page: plain, blocked}, {page: live}] = [await visit('/', off), await visit('/')]
    for (const address of sources.keys()) {
      const url = new URL(address, plain.url()).href
      await Promise.all([plain.goto(url), live.goto(url)])
      await live.waitForSelector('html[data-has-hydrated="true"]')
      const expected = await reading(live)
      expect(expected.length, address).toBeGreaterThan(0)
      expect(await reading(plain), address).toEqual(expected)
    }
    expect(blocked).toEqual([])
  })

  test('a reference leads to its target on another page', async () => {
    const {page} = await visit('/book/waves', off)
    await page.getByRole('link', {name: 'Theorem 2.1'}).click()
    expect(await page.locator(':target .aside-title').textContent()).toBe('Theorem 2.1: The square wave')
  })

  test('an aside unfolds by keyboard', async () => {
    const {page} = await visit('/features/asides', off)
    const aside = page.locator('.aside', {hasText: 'What is an octave'})
    expect(await aside.getByText('880 Hz').isVisible()).toBe(false)
    await aside.locator('summary').press('Enter')
    expect(await aside.getByText('880 Hz').isVisible()).toBe(true)
  })

  test('the playground says what it needs', async () => {
    const {page} = await visit('/playground', off)
    expect(await page.locator('main').innerText()).toContain('The editor needs JavaScript')
  })
})

describe('the look', () => {
  test('a pair of images follows the theme', async () => {
    const {page} = await visit('/features/figures', {colorScheme: 'light'})
    const shown = () => page.locator('img[alt="The open sea"]:visible').getAttribute('src')
    expect(await shown()).toMatch(/#gh-light-mode-only$/)
    await page.emulateMedia({colorScheme: 'dark'})
    await soon(shown).toMatch(/#gh-dark-mode-only$/)
  })

  test('right to left, labels are translated and the equation number changes sides', async () => {
    const {page} = await visit('/features/languages')
    expect(await page.locator('.figure-label').allTextContents()).toEqual(['الشكل 1:', 'الجدول 1:'])
    const [number, formula] = await Promise.all(
      ['.equation-number', '.katex-display .base >> nth=0'].map((part) => page.locator(part).boundingBox())
    )
    expect(number.x + number.width).toBeLessThan(formula.x)
  })

  test('a listing that scrolls can be reached by keyboard', async () => {
    const {page} = await visit('/book/overshoot', {viewport: narrow})
    await page.getByRole('link', {name: 'Equation 3.1'}).focus()
    await page.keyboard.press('Escape')
    await page.keyboard.press('Tab')
    expect(await hasFocus(page.locator('#lst-peak pre'))).toBe(true)
  })
})
