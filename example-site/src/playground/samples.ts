import type {State} from './state/link'

const figures = String.raw`## A sine wave

![A point turns, and its height draws a wave #circle](/img/circle.svg)

The height of the point in fig:circle is given by eq:wave.

$$
y = A \sin(2\pi f t) \label{eq:wave}
$$

| Note | Frequency |
| ---- | --------: |
| A3   |    220 Hz |
| A4   |    440 Hz |

>> Two values of $f$ #notes

> [!TIP] Mend a problem
> The reference tbl:nots has a typo. Click the problem under the editor to go there.
`

const equations = String.raw`## Completing the square

Each row of an ${'`align`'} has a number, unless it says otherwise. For $a \ne 0$,

$$
\begin{align}
0 &= ax^2 + bx + c \label{eq:start} \\
  &= a \left(x + \frac{b}{2a}\right)^2 - \frac{b^2}{4a} + c \nonumber \\
x &= \frac{-b \pm \sqrt{b^2 - 4ac}}{2a} \label{eq:roots}
\end{align}
$$

So \eqref{eq:roots} solves \eqref{eq:start}. Point at either number to see its row.

An environment needs no dollars:

\begin{subequations}
\begin{align}
x_1 + x_2 &= -b/a \label{eq:sum} \\
x_1 x_2 &= c/a \label{eq:product}
\end{align}
\end{subequations}

\Cref{eq:sum,eq:product} are Vieta's formulas.
`

const theorems = `## There is no last prime

> [!DEFINITION] Prime #prime
> An integer $p > 1$ is _prime_ if only $1$ and $p$ divide it.

> [!LEMMA] #factor
> Every integer $n > 1$ has a prime factor.

> [!PROOF]
> The least divisor of $n$ above $1$ has no smaller one, so it fits def:prime.

Quarto's syntax works too:

::: {#thm-euclid}

## Euclid

There are infinitely many primes.

:::

::: {.proof}

By @lem-factor, $n! + 1$ has a prime factor. No number from $2$ to $n$ divides it, so that prime is above $n$.

:::

@thm-euclid does not say how far apart the primes are.
`

const fromRemarkMath = String.raw`## Moving from remark-math

With ${'`math.dollars`'} set to ${'`remark-math`'}, as it is here, dollars are read as that plugin reads them, so no page needs an edit. Set it to ${'`pandoc`'} in the options, and compare:

- Prices: a ticket costs $5 and a pass costs $20.
- Padding: $ x + y $ has spaces inside its dollars.
- Either way, $e^{i\pi} = -1$ is a formula.

Labels and references work with both:

$$
\int_0^1 x^n \, dx = \frac{1}{n + 1} \label{eq:power}
$$

With $n = 1$, \eqref{eq:power} is the area of a triangle.
`

/** The first is shown to a new visitor. */
export const samples: Record<string, State> = {
  'Figures and references': {markdown: figures, choices: {}},
  Equations: {markdown: equations, choices: {}},
  'Theorems and proofs': {markdown: theorems, choices: {}},
  'Moving from remark-math': {markdown: fromRemarkMath, choices: {'math.dollars': 'remark-math'}},
  'An empty page': {markdown: '', choices: {}}
}
