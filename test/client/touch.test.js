// The lightbox under fingers. Touches are sent through Chromium's own protocol.
import {describe, expect, test} from 'vitest'
import {boxOf, useSite} from '../support/pages.js'
import {soon} from './reader.js'

const site = useSite()
const lightbox = 'dialog.figure-lightbox'
const picture = (page) => boxOf(page, `${lightbox} img`)
const count = (page) => page.textContent(`${lightbox} > span`)

async function enlarge(viewport = {width: 390, height: 720}) {
  const source = '![One #a](wide.svg)\n\n![Two](tall.svg)'
  const {page} = await site.show({source}, {viewport, hasTouch: true, isMobile: true})
  await page.tap('#fig-a img')
  await page.waitForSelector(lightbox)
  const screen = await page.context().newCDPSession(page)
  const {top, height} = await picture(page)
  // The screen's own clock, so that a busy machine cannot part two taps.
  let timestamp = Date.now() / 1000
  const send = (type, xs, y) => {
    timestamp += 0.03
    return screen.send('Input.dispatchTouchEvent', {type, timestamp, touchPoints: xs.map((x, id) => ({x, y, id}))})
  }
  /** Puts fingers down, moves them and lifts them. Each step is where they are along one line across the picture. */
  async function touch([first, ...steps], y = top + height / 2) {
    await send('touchStart', first, y)
    for (const xs of steps) await send('touchMove', xs, y)
    await send('touchEnd', [], y)
  }
  return {page, touch}
}

const swipe = [[260], [220], [180], [140]]
const spread = [170, 150, 130, 110].map((x) => [x, 390 - x])

describe('by touch', () => {
  test('the lightbox fits a small phone, and moves on a swipe', async () => {
    const {page, touch} = await enlarge({width: 320, height: 568})
    await touch(swipe)
    await soon(() => count(page)).toBe('2 / 2')
    expect((await picture(page)).right).toBeLessThanOrEqual(320)
    expect((await boxOf(page, `${lightbox} [name=next]`)).bottom).toBeLessThanOrEqual(568)
  })

  test('at 390×720, a pinch zooms, and a drag then pans as far as the edge', async () => {
    const {page, touch} = await enlarge()
    expect((await picture(page)).width).toBe(390)
    await touch(spread)
    await soon(async () => (await picture(page)).width).toBeCloseTo(390 * 3.4, 0)
    const {left} = await picture(page)
    await touch(swipe)
    await soon(async () => (await picture(page)).left).toBeCloseTo(left - 120, 0)
    for (const _ of [1, 2, 3, 4]) await touch(swipe)
    await soon(async () => (await picture(page)).right).toBeCloseTo(390, 0)
    expect(await count(page)).toBe('1 / 2')
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1)

    await page.tap(`${lightbox} [name=next]`)
    await soon(() => count(page)).toBe('2 / 2')
    expect((await picture(page)).width).toBe(390)
  })

  test('a double tap zooms in on its place, and another zooms out', async () => {
    const {page, touch} = await enlarge()
    for (const _ of [1, 2]) await touch([[100]])
    await soon(async () => (await picture(page)).width).toBeCloseTo(975, 0)
    expect((await picture(page)).left).toBeCloseTo(100 - 250, 0)
    for (const _ of [1, 2]) await touch([[100]])
    await soon(async () => (await picture(page)).width).toBe(390)
  })

  test('a tap on the counter leaves it open, and one beside the picture closes it', async () => {
    const {page} = await enlarge()
    await page.tap(`${lightbox} > span`)
    await page.waitForTimeout(500)
    expect(await count(page)).toBe('1 / 2')
    await page.touchscreen.tap(100, 120)
    await page.waitForSelector(lightbox, {state: 'detached'})
  })
})
