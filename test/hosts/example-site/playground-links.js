import {describe, expect, test} from 'vitest'
import {captions, link, problems, rendered, result, textIn, write} from './playground-page.js'
import {served, soon, sources, visit} from './site.js'

/** Copies a link to `markdown`, in Hebrew, and returns its address within the site. */
async function share(markdown) {
  const {page} = await visit('/playground', {permissions: ['clipboard-read', 'clipboard-write']})
  await write(page, markdown)
  await page.getByLabel('locale').selectOption('he')
  await page.getByRole('button', {name: 'Copy link'}).press('Enter')
  await page.getByText('Copied').waitFor()
  const {pathname, hash} = new URL(await page.evaluate(() => navigator.clipboard.readText()))
  return pathname + hash
}

const notices = (page) => page.locator('main').getByRole('alert').allTextContents()
const damaged = [expect.stringContaining('cut off')]

describe('a shared link', () => {
  test('restores the text and the options', async () => {
    const markdown = '![波 & 100% + 🌊 #w](/img/sine.svg)\n\n  a=b#c\n'
    const {page} = await visit(await share(markdown))
    expect(await textIn(page)).toBe(markdown)
    expect(await captions(page)).toEqual(['איור 1: 波 & 100% + 🌊'])
    expect(await notices(page)).toEqual([])
  })

  test('of a long text is short, and if it is cut off shows what is left with a notice', async () => {
    const lines = Array.from({length: 1000}, (_, index) => `Wave ${index} is 波 🌊`)
    const address = await share(lines.join('\n\n'))
    expect(address.length).toBeLessThan(5000)
    const {page} = await visit(address)
    expect(await result(page).locator('p').allTextContents()).toEqual(lines)
    const {page: cut} = await visit(address.slice(0, -500))
    expect(await notices(cut)).toEqual(damaged)
    expect(await result(cut).locator('p').nth(300).textContent()).toBe(lines[300])
  })

  test('in the first format still opens', async () => {
    const fragment =
      '#numbering=per-section&locale=de&math.singleDollar=false&md=%23%23+A%0A%0A%21%5B%24x%24%5D%28a.png%29'
    const {page} = await visit(`/playground${fragment}`)
    expect(await captions(page)).toEqual(['Abbildung 1.1: $x$'])
  })

  test('that was cut inside a character gets a notice, in an open tab and in a new one', async () => {
    const fragment = '#md=cut%20off%E2%8'
    const {page: opened} = await visit('/playground')
    await opened.evaluate((hash) => location.assign(hash), fragment)
    for (const page of [opened, (await visit(`/playground${fragment}`)).page]) {
      await soon(() => notices(page)).toEqual(damaged)
      expect(await textIn(page)).toBe('cut off')
    }
  })

  test('from any example renders with no problem', async () => {
    const links = [...sources.keys()].flatMap((address) =>
      Array.from(served(address)('a[href^="/playground#"]'), ({attribs}) => attribs.href.split('#')[1])
    )
    expect(links.length).toBeGreaterThan(20)
    const {page} = await visit('/playground', {viewport: {width: 1280, height: 2000}})
    for (const fragment of links) {
      const markdown = new URLSearchParams(fragment).get('md')
      await page.evaluate((hash) => location.assign(`#${hash}`), fragment)
      await soon(() => textIn(page)).toBe(markdown)
      await rendered(page)
      expect(await problems(page).allTextContents(), markdown).toEqual([])
    }
  })

  test('adds no script, handler, style or foreign player', async () => {
    const md = [
      '<script>document.title = "ran"</script>',
      '<img src="/missing.png" onerror="document.title = \'ran\'">',
      '[link](javascript:void(0)) $\\href{javascript:void(0)}{x}$',
      '<style>body {display: none}</style><div style="position: fixed">Box</div>',
      '<div><iframe src="/"></iframe></div>',
      '<a class="embed-consent" data-src="https://elsewhere.invalid/">Play</a>'
    ].join('\n\n')
    const {page} = await visit(link({md}))
    await result(page).getByText('Box', {exact: true}).waitFor()
    const unsafe = 'script, style, [onerror], [href^=javascript], [style*=fixed], iframe[src], [data-src]'
    expect(await result(page).locator(unsafe).count()).toBe(0)
    expect(await page.title()).toContain('Playground')
  })

  test('asks other sites for nothing until the reader agrees', async () => {
    const md = [
      '![One](https://elsewhere.invalid/1.png)',
      '<img src="//elsewhere.invalid/2.png">',
      '<picture><source srcset="/img/sine.svg 1x,//elsewhere.invalid/3.png 2x"><img src="/img/sine.svg"></picture>',
      '![Film](https://elsewhere.invalid/4.mp4)',
      'https://youtu.be/r6sGWTCMz2k'
    ].join('\n\n')
    const {page, blocked} = await visit(link({md}))
    await result(page).locator('a.embed-consent').waitFor()
    await page.waitForLoadState('networkidle')
    expect(blocked).toEqual([])
    await page.getByRole('button', {name: 'Load 4 from other sites'}).click()
    await soon(() => blocked).toContain('https://elsewhere.invalid/1.png')
  })

  test('sets only the options that have a control, to values that it offers', async () => {
    const {page} = await visit(`${link({md: '![A](/img/sine.svg)', prefix: 'Plate', numbering: 'wrong'})}&%E0%=%`)
    expect(await captions(page)).toEqual(['Figure 1: A'])
  })
})
