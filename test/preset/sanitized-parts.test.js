import fs from 'node:fs'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import figura, {sanitizeSchema} from 'remark-figura'
import citations from 'remark-figura/citations'
import rehypeFigura from 'remark-figura/rehype'
import {expect, test} from 'vitest'
import {project} from '../node/csv/project.js'
import {viaMarkdown} from '../support/render.js'

const source = String.raw`
> [!THEOREM] Pythagoras #pyth
> Squares add up.

> [!PROOF]
> By thm:pyth, \eqref{eq:b} and [@eq-a; @eq-b].

::: {#lem-small}
## Small
It holds [@hale, p. 3].
:::

::: {.callout-tip collapse="true"}
Folded
:::

\begin{subequations}
\begin{align}
a &= 1 \label{eq:a} \\
\intertext{so that}
b &= \frac{1}{2} \label{eq:b} \\
c &= 3 \nonumber
\end{align}
\end{subequations}

$$\begin{gather} x \\ y \tag{*} \end{gather}$$
`

test.each(['apa', 'vancouver'])('theorems, rows and citations in %s lose nothing to the sanitiser', async (csl) => {
  const {root, at} = project({})
  fs.writeFileSync(
    at('a.bib'),
    '@book{hale, author = {Hale, Ann}, title = {\\textsc{Tides}}, year = 1998, doi = {10.1/a}}'
  )
  const plugins = [figura, [citations, {root, csl, bibliography: 'docs/a.bib'}]]
  const render = (...between) => viaMarkdown(source, plugins, {rehypePlugins: [rehypeRaw, ...between, rehypeFigura]})
  const [plain, clean] = [await render(), await render([rehypeSanitize, sanitizeSchema])]
  expect(clean.html.replaceAll('user-content-', '')).toBe(plain.html)
  const counts = ['aside', '.equation-number', '.citation', '.csl-entry'].map(clean.count)
  expect([counts, clean.rules]).toEqual([[4, 4, 1, 1], []])
  const ids = clean.attributes('[id]', 'id')
  expect(clean.attributes('a[href^="#"]', 'href').filter((href) => !ids.includes(href.slice(1)))).toEqual([])
})
