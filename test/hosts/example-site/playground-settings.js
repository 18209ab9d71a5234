import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {load} from 'cheerio'
import {transformSync} from 'esbuild'
import {describe, expect, test} from 'vitest'
import {violations} from '../../support/browser.js'
import {captions, link, problems, rendered, result, write} from './playground-page.js'
import {folder, soon, texts, visit} from './site.js'

describe('the playground’s options', () => {
  test('change the result, and each has a line of help', async () => {
    const {page} = await visit('/playground')
    await write(page, '## One\n\n![A wave $x$ #w](/img/sine.svg)\n\nSee fig:w.\n\n--- Pause')
    expect(await result(page).locator('.figure-ref').allTextContents()).toEqual(['Figure 1'])
    expect(await result(page).locator('figcaption .katex').count()).toBe(1)
    await page.getByLabel('numbering').selectOption('per-section')
    await page.getByLabel('locale').selectOption({label: 'Deutsch'})
    await page.getByLabel('math.singleDollar').press('Space')
    await page.getByLabel('dividers').check()
    await soon(() => result(page).locator('.figura-divider').allTextContents()).toEqual(['Pause'])
    expect(await captions(page)).toEqual(['Abbildung 1.1: A wave $x$'])

    const help = await page.$$eval('[aria-label=Options] :is(input, select)', (all) =>
      all.map((control) => document.getElementById(control.getAttribute('aria-describedby')).textContent)
    )
    expect(help.length).toBeGreaterThan(12)
    for (const line of help) expect(line).toMatch(/\w.*\.$/)
  })

  test.each([
    ['', 'he', 'rtl', 'איור 1: A'],
    ['figura: {locale: ar}', 'ar', 'rtl', 'الشكل 1: A'],
    ['figura:\n  locale: pt-BR', 'pt-BR', 'ltr', 'Figura 1: A'],
    ['lang: en\ndir: ltr', 'en', 'ltr', 'איור 1: A']
  ])('with the front matter %j, the result is %s and %s', async (matter, lang, dir, caption) => {
    const {page} = await visit(link({locale: 'he', md: `---\n${matter}\n---\n\n![A](/img/sine.svg)`}))
    expect(await result(page).locator(`[lang="${lang}"][dir="${dir}"]`).innerText()).toBe(caption)
  })

  test('are in the config of each host, and the one for unified gives the same result', async () => {
    const md = '## One\n\n![A $x$](/img/sine.svg)'
    const {page} = await visit(link({numbering: 'per-section', locale: 'fr', 'math.singleDollar': 'false', md}))
    await page.getByRole('button', {name: 'Config'}).click()
    const menu = page.getByLabel('Config for')
    const configs = {}
    for (const host of await menu.locator('option').allTextContents()) {
      await menu.selectOption(host)
      configs[host] = await page.locator('[aria-label=Config] pre').innerText()
      expect(configs[host], host).toMatch(/per-section.*fr.*singleDollar"?: false/s)
      transformSync(configs[host], {loader: host === 'Command line' ? 'json' : 'js'})
      for (const [, name] of configs[host].matchAll(/'remark-figura(\/[^']+)'/g)) {
        const {exports} = JSON.parse(fs.readFileSync(path.join(folder, 'node_modules/remark-figura/package.json')))
        expect(Object.keys(exports)).toContain(`.${name}`)
      }
    }
    expect(Object.keys(configs)).toHaveLength(8)
    expect(await violations(page, 'main')).toEqual([])

    const input = `${configs.unified}\nconsole.log(String(processor.processSync(${JSON.stringify(md)})))`
    const html = execFileSync(process.execPath, ['--input-type=module'], {cwd: folder, input, encoding: 'utf8'})
    expect(texts(load(html), 'figcaption')).toEqual(await captions(page))
  })
})

test('the playground’s samples show their features, with no problem', async () => {
  const {page} = await visit('/playground')
  const expected = [
    ['Equations', '.figure-ref', ['(2)', '(1)', '3a', '3b'].map((text) => expect.stringContaining(text))],
    ['Theorems and proofs', '.figure-ref', ['Definition 1', 'Lemma 1', 'Theorem 1']],
    ['Moving from remark-math', 'li annotation', ['5 and a pass costs ', 'x + y', 'e^{i\\pi} = -1']]
  ]
  for (const [label, selector, shown] of expected) {
    await page.getByLabel('Open a draft or a sample').selectOption({label})
    await rendered(page)
    expect(await result(page).locator(selector).allTextContents()).toEqual(shown)
    expect(await problems(page).allTextContents()).toEqual([])
    await soon(() => violations(page, 'main')).toEqual([])
  }
})
