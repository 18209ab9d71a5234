import {expect, test} from 'vitest'
import {viewerWords} from '../../src/core/locales/viewer.js'
import {markdown} from '../support/render.js'

const translated =
  `ar bg ca cs da de el es et eu fa fi fr he hi hr hu id it ja ko lt lv nb nl pl pt ro ru sk sl sr sv th tr
  uk vi zh zh-Hant`.split(/\s+/)

const figures = '![A #a](a.png)\n\n![B #b](b.png)\n\n'
const textOf = ({$}, selector) => $(selector).first().text()

test.each(translated)('%s has words of its own', async (locale) => {
  const asides = ['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map((type) => `> [!${type}]\n> a`).join('\n\n')
  const page = await markdown(`${figures}${asides}\n\nhttps://vimeo.com/1`, {locale, embeds: {consent: true}})
  expect(textOf(page, '.figure-label')).toMatch(/^(?:[\p{L}\p{M}]+ 1|1\.? \p{L}+)\u00a0?[:.]$/u)
  expect(new Set(page.texts('.aside-title')).size).toBe(5)
  expect(page.texts('.aside-title')).not.toContain('Warning')
  expect(textOf(page, '.embed-note')).toMatch(/^(?!Load from)[^{}]*Vimeo[^{}]*$/)
  expect(new Set([...Object.values(viewerWords(locale)), ...Object.values(viewerWords('en'))]).size).toBe(8)
})

test.each(translated)('%s names each kind of theorem, and a proof', async (locale) => {
  const types = 'theorem lemma corollary proposition conjecture definition example exercise algorithm proof'.split(' ')
  const titlesIn = async (options) =>
    (await markdown(types.map((type) => `> [!${type}]`).join('\n\n'), options)).texts('.aside-title')
  const [titles, english] = [await titlesIn({locale}), await titlesIn({})]
  expect(new Set(titles).size).toBe(10)
  expect(titles.filter((title) => english.includes(title)).length).toBeLessThan(5)
})

test.each([
  ['de', 'Abbildung 1: A', 'Abbildungen 1 und 2'],
  ['fr', 'Figure 1\u00a0: A', 'Figures 1 et 2'],
  ['ru', 'Рисунок 1. A', 'Рисунки 1 и 2'],
  ['hu', '1. ábra: A', '1. és 2. ábra'],
  ['eu', '1. irudia: A', '1. eta 2. irudiak'],
  ['lv', '1. attēls. A', '1. un 2. attēls'],
  ['lt', '1 paveikslas. A', '1 ir 2 paveikslai']
])('%s reads "%s" and "%s"', async (locale, caption, list) => {
  const page = await markdown(`${figures}[@fig:a; @fig:b]`, {locale})
  expect([textOf(page, 'figcaption'), textOf(page, 'p')]).toEqual([caption, list])
})

test.each([
  ['ja', '第1節'],
  ['zh', '第 1 节'],
  ['ko', '1절']
])('a section in %s is %s', async (locale, label) => {
  expect((await markdown('## A\n\nsec:a', {locale, headings: {numbered: true}})).texts('p')).toEqual([label])
})

test.each([
  ['pt-BR', 'Figura', 'Fechar'],
  ['DE_at', 'Abbildung', 'Schließen'],
  ['zh-CN', '图', '关闭'],
  ['zh-Hans-HK', '图', '关闭'],
  ['zh-tw', '圖', '關閉'],
  ['zh-HK', '圖', '關閉'],
  ['zh-Hant-CN', '圖', '關閉'],
  ['no', 'Figur', 'Lukk'],
  ['nn-NO', 'Figur', 'Lukk'],
  ['iw', 'איור', 'סגירה'],
  ['in', 'Gambar', 'Tutup'],
  ['tlh', 'Figure', 'Close']
])('%s is served', async (locale, name, close) => {
  expect(textOf(await markdown(figures, {locale}), '.figure-label')).toBe(`${name} 1:`)
  expect(viewerWords(locale).close).toBe(close)
})

test('options override a translation', async () => {
  const options = {locale: 'de', prefix: 'Abb.', separator: '.', asides: {types: {note: 'Anmerkung'}}}
  const page = await markdown(`${figures}> [!NOTE]\n> a`, options)
  expect(page.texts('.figure-label, .aside-title')).toEqual(['Abb. 1.', 'Abb. 2.', 'Anmerkung'])
})
