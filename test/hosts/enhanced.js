import {expect} from 'vitest'

/** The sample, open in a browser, has the stylesheet with KaTeX's fonts, the lightbox and previews. */
export async function expectEnhanced(page) {
  expect(await page.evaluate(async () => (await document.fonts.load('1em KaTeX_Main')).length)).toBe(1)
  await page.locator('#fig-moon img[aria-haspopup]').click()
  await page.locator('dialog.figure-lightbox', {hasText: 'Figure 3: Moon'}).waitFor()
  await page.keyboard.press('Escape')
  // The step back out of the lightbox restores the scroll position, which may take the link from under the pointer.
  const isPreviewed = async () => {
    await page.locator('a.figure-ref', {hasText: 'Table 1'}).hover()
    return page.locator('.figure-preview', {hasText: 'Oban'}).isVisible()
  }
  await expect.poll(isPreviewed, {interval: 500, timeout: 30_000}).toBe(true)
  await page.keyboard.press('Escape')
}
