import {expect} from 'vitest'
import {everywhere} from '../../support/render.js'

/** Each formula's source, with `$$` before a display one. */
export const formulas = ({$, texts}) => {
  const sources = texts('annotation')
  return $('annotation')
    .toArray()
    .map((node, index) => ($(node).closest('.katex-display').length > 0 ? '$$' : '') + sources[index])
}

/** Each row is a source and the formulas that it holds. None has a problem. */
export function reads(name, rows, options) {
  everywhere(name, async (render) => {
    for (const [source, ...wanted] of rows) {
      const page = await render(source, options)
      expect({source, formulas: formulas(page), rules: page.rules}).toEqual({source, formulas: wanted, rules: []})
    }
  })
}

/** Each source comes out as it does without the preset. */
export function leavesAlone(name, sources, options) {
  everywhere(name, async (render, bare) => {
    for (const source of sources) {
      const page = await render(source, options)
      expect([source, page.html, page.rules]).toEqual([source, (await bare(source)).html, []])
    }
  })
}
