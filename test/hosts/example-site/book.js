import {describe, expect, test} from 'vitest'
import {served, texts} from './site.js'

const chapters = ['/book/waves', '/book/sums', '/book/overshoot']

describe('the book', () => {
  test('numbers each chapter by its place', () => {
    expect(chapters.map((address) => texts(served(address), '.figure-container > figcaption .figure-label'))).toEqual([
      ['Figure 1.1:', 'Figure 1.2:', 'Figure 1.3:', 'Table 1.1:'],
      ['Figure 2.1:', 'Figure 2.2:', 'Figure 2.3:'],
      ['Listing 3.1:', 'Table 3.1:', 'Figure 3.1:', 'Figure 3.2:', 'Figure 3.3:']
    ])
  })

  test.each([
    ['/book/waves', '/book/sums#thm-square', 'Theorem 2.1'],
    ['/book/waves', '/book/overshoot#fig-overshoot', 'Figure 3.1'],
    ['/book/waves', '/book/sums#the-recipe', 'The recipe'],
    ['/book/sums', '/book/waves#eq-wave', 'Equation 1.1'],
    ['/book/overshoot', '/book/sums#fig-sum-many', 'Figure 2.2d'],
    ['/features/references', '/features/figures#fig-sine', 'Figure 1 (Figures)']
  ])('%s refers to %s as %s', (address, href, text) => {
    expect(texts(served(address), `a.figure-ref[href="${href}"]`)).toEqual([text])
  })

  test('joins several references', () => {
    expect(served('/book/sums')('article').text()).toMatch(/Equations 2\.1 and 2\.2 give.*Figures 2\.1–2\.3 thus/s)
    expect(served('/book/overshoot')('article').text()).toContain('Figure 3.1 and Table 3.1 agree')
  })

  test('lists every figure as its own page numbers it', () => {
    const figures = chapters.flatMap((address) => {
      const $ = served(address)
      return Array.from($('.figure-container[data-kind=figure]'), (figure) => [
        `${address}#${figure.attribs.id}`,
        $(figure).children('figcaption').find('.figure-label').text()
      ])
    })
    const $ = served('/book/lists')
    const listed = Array.from($('.figure-list a[href*="#fig-"]'), (link) => [
      link.attribs.href,
      /^.*?:/.exec($(link).text())[0]
    ])
    expect(listed).toEqual(figures)
  })

  test('numbers the rows of an align, and refers to them and to other chapters as LaTeX does', () => {
    const $ = served('/book/best-fit')
    expect(texts($, '.equation-number')).toEqual(['(4.1)', '(4.2)', '(4.3)'])
    expect(texts($, 'a.figure-ref[href="#eq-completed"]')).toEqual(['(4.2)', '(4.2)'])
    expect(texts($, 'a.figure-ref[href="/book/sums#eq-amount"]')).toEqual(['(2.2)', '(2.2)'])
    expect(texts($, '#thm-best > .aside-title')).toEqual(['Theorem 4.1: Best fit'])
  })

  test('has one bibliography, which its chapters link to', () => {
    expect(Array.from(served('/book/lists')('.csl-entry'), ({attribs}) => attribs.id)).toEqual(
      ['fourier1822', 'gibbs1899', 'hewitt1979', 'stein2003', 'wilbraham1848'].map((key) => `ref-${key}`)
    )
    const $ = served('/book/best-fit')
    expect(texts($, '.citation:has(a[href="/book/lists#ref-stein2003"])')).toEqual(['(Stein & Shakarchi, 2003)'])
    expect($('.csl-entry')).toHaveLength(0)
  })

  test('folds a solution, and no other aside, by the swizzled component', () => {
    const $ = served('/book/best-fit')
    expect(Array.from($('aside.aside:has(details)'), ({attribs}) => attribs['data-type'])).toEqual(['solution'])
  })
})
