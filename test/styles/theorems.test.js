import {expect, test} from 'vitest'
import {violations} from '../support/browser.js'
import {boxOf, phone, styleOf, useSite} from '../support/pages.js'

const site = useSite()

const source = String.raw`# Sums

> [!DEFINITION] Partial sum #sum
> The *partial sum* $s_n$ adds the first $n$ terms of a series.

::: {#thm-geometric}
## Geometric series
If $|q| < 1$, the sums of def:sum *converge*, and

\begin{align}
s_n &= 1 + q + \dots + q^{n-1} \label{eq:terms} \\
&= \frac{1 - q^n}{1 - q}. \label{eq:closed}
\end{align}
:::

> [!PROOF]
> Multiply \eqref{eq:terms} by $1 - q$. All terms but two cancel, which gives \eqref{eq:closed}.
>
> Then let $n$ grow.

> [!ALGORITHM] Horner #horner
> 1. Start with 1.
> 2. Multiply by $q$ and add 1, as often as thm:geometric needs.

> [!PROOF]-
> By induction.

> [!EXAMPLE] A callout
> It has no tag.

> [!BUG] So is this
> Obsidian's.

![Short #short](wide.svg)
`

const after = (page, selector) => page.$eval(selector, (element) => getComputedStyle(element, '::after').content)

test.each([
  ['light', {}],
  ['dark', {}],
  ['light', phone],
  ['dark', phone]
])('a theorem looks as in a book: %s %j', async (theme, settings) => {
  const {page} = await site.show({source, root: `lang="en" data-theme="${theme}"`}, settings)
  expect(await styleOf(page, '#thm-geometric', 'border-left-width')).toBe('0px')
  expect(await styleOf(page, '#thm-geometric', 'background-color')).toBe('rgba(0, 0, 0, 0)')
  expect(await styleOf(page, '#thm-geometric > p + p', 'font-style')).toBe('italic')
  expect(await styleOf(page, '#def-sum > p + p', 'font-style')).toBe('normal')
  expect((await boxOf(page, '.aside-proof > p + p')).top).toBeCloseTo((await boxOf(page, '.aside-proof > p')).top, -1)
  expect(await after(page, '.aside-proof > p:last-child')).toBe('"∎"')
  expect(await styleOf(page, '.aside-example', 'border-left-width')).toBe('3px')
  expect(await styleOf(page, '.aside-bug', 'border-left-color')).toBe('rgb(229, 57, 62)')
  expect(await violations(page)).toEqual([])
})

test('a label stays on one line, and a variable aligns captions', async () => {
  const centred = await site.show({source})
  expect(await styleOf(centred.page, 'a.figure-ref', 'white-space')).toBe('nowrap')
  expect((await boxOf(centred.page, '#fig-short .figure-label')).left).toBeGreaterThan(200)
  const {page} = await site.show({source, head: '<style>:root {--figura-caption-align: left}</style>'})
  expect((await boxOf(page, '#fig-short .figure-label')).left).toBe((await boxOf(page, '#fig-short')).left)
})
