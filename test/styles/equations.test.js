import {expect, test} from 'vitest'
import {violations} from '../support/browser.js'
import {boxOf, phone, useSite} from '../support/pages.js'

const site = useSite()

const source = String.raw`
The level of a basin follows from what flows in and out.

$$
\begin{align}
A \frac{dh}{dt} &= Q_\text{in} - Q_\text{out} \label{eq:level} \\
Q_\text{out} &= \underbrace{c \, b \sqrt{2g}}_{\text{the weir}} \int_0^h \sqrt{z} \, dz + \sum_{k=1}^{n} q_k + \frac{\alpha + \beta}{\gamma} \\[1em]
&= \tfrac{2}{3} k h^{3/2} \nonumber \\
h &= 0 \tag{start}
\end{align}
$$

$$
\begin{subequations}
\begin{align}
u + v + w &= 1 \\
\intertext{and so, by \eqref{eq:level} and because the basin holds $V > 0$ at all times and loses no water to the ground,}
u &= 1 - v - w
\end{align}
\end{subequations}
$$

$$
\begin{eqnarray} s &=& -a + b \nonumber \\ && + c \\ t &\le& 2 \end{eqnarray}
$$

$$
\begin{multline} a + b + c + d + e + f \\ + g + h \\ + i + j + k = \ce{H2O} \end{multline}
$$

See \eqref{eq:level}.
`

const boxesOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((element) => element.getBoundingClientRect().toJSON()))

const middle = ({top, bottom}) => (top + bottom) / 2

test.each(['', '<style>.katex {font-size: 1.6em} .katex-display {margin: 2em 0}</style>'])(
  'a number is level with its row %s',
  async (head) => {
    const {page} = await site.show({source, head})
    const signs = await boxesOf(page, 'figure:first-of-type .col-align-l > * > * > * > * > .mord > .mrel')
    const numbers = await boxesOf(page, 'figure:first-of-type .equation-number')
    const offsets = [0, 1, 3].map((row, index) => Math.abs(middle(signs[row]) - middle(numbers[index])))
    expect(Math.max(...offsets)).toBeLessThan(3)
  }
)

test('rows stay aligned across a line of text', async () => {
  const {page} = await site.show({source})
  const [above, below] = await boxesOf(page, 'figure:nth-of-type(2) .col-align-l')
  expect(above.left).toBeCloseTo(below.left, 0)
})

test.each(['light', 'dark'])('on a phone in %s, a long formula scrolls beside its numbers', async (theme) => {
  const {page} = await site.show({source, root: `lang="en" data-theme="${theme}"`}, phone)
  const formula = await boxOf(page, '.katex-display')
  for (const number of await boxesOf(page, 'figure:first-of-type .equation-number')) {
    expect(number.left).toBeGreaterThanOrEqual(formula.right)
    expect(number.right).toBeLessThanOrEqual(320)
  }
  const overflow = (selector) => page.$eval(selector, (box) => box.scrollWidth - box.clientWidth)
  expect(await overflow('.katex-display')).toBeGreaterThan(100)
  expect(await overflow('html')).toBe(0)
  await page.waitForSelector('.katex-display[tabindex]')
  expect(await violations(page)).toEqual([])
})

test("on a phone, KaTeX's own numbers do not cover a formula either", async () => {
  const {page} = await site.show({source, options: {numbering: false}}, phone)
  const [table, tags] = [await boxOf(page, '.mtable'), await boxOf(page, '.tag')]
  expect(tags.left).toBeGreaterThanOrEqual(table.right)
})
