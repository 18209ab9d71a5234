// Pages that Astro's parsers, left to themselves, would get wrong.
export const hard = String.raw`---
title: Hard
figura: {locale: de}
---

## Énergie 😀 $E = mc^{2}$

"Quoted" -- costs $5, *or* $6. $a*b*c$ and $x_1 -- y_1$ and $f'(x)$'s, \$x\$, ${'`$y$`'}.

Naïve 😀 fig\:plain, fig:before--after, @fig-listed and fig:missing.

![Plain \#notag](./plot.png)

![Before](./plot.png)

>> A change #before--after

![By *reference*, $[0, 1)$ #listed][plot]

![Sized](./plot.png){width=120 .wide}

> $$
> \sqrt{a}
>
> - b
> $$
> ---

- Then $$ c
  + d $$ follows.

![Film](<./tide film.webm#t=1>)

[plot]: ./plot.png

## Written {#sec:mine}

See sec:mine.
`
