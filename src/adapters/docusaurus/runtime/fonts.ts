// KaTeX's fonts are fetched when the first formula shows. Until they come, its bars and roots would stand alone.
const longestWait = 3000

/** Docusaurus calls it after a move to another page, before that page is painted. */
export function onRouteDidUpdate({previousLocation}: {previousLocation: unknown}): void {
  const formulas = previousLocation ? document.querySelectorAll('.katex') : []
  // Measuring lays the page out, which starts the fetches.
  formulas[0]?.getBoundingClientRect()
  if (formulas.length === 0 || document.fonts.status !== 'loading') return
  const hidden = Array.from(formulas, (formula) => formula.animate({opacity: [0, 0]}, longestWait))
  document.fonts.ready.then(() => {
    for (const animation of hidden) animation.cancel()
  })
}
