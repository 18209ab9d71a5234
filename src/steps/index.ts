// The whole pipeline. Before it, `syntax/` has extended the host's parser.
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {Feature} from '../core/options/features.js'
import {features, turnedOff} from '../core/options/features.js'
import {createPage, type Setup} from '../core/page/page.js'
import {printProblems} from '../core/page/problems.js'
import {type FigureRef, figureRefs} from './number/figure-refs.js'
import {number} from './number/index.js'
import {read} from './read/index.js'
import {foldPlainProse} from './read/plain-prose.js'
import {render} from './render/index.js'

declare module 'mdast' {
  interface RootData {
    /** The features that have run on this tree. */
    figura?: Feature[]
  }
}

declare module 'vfile' {
  interface DataMap {
    /** The page's figures, tables, listings and equations, in source order. */
    figures: FigureRef[]
  }
}

/** Runs every step on one page. A feature that has run on this tree does not run again. */
export function transform(tree: Root, file: VFile, setup: Setup): void {
  const done = tree.data?.figura ?? []
  const pending = features.filter((name) => setup.settings.options[name] && !done.includes(name))
  if (pending.length === 0 && tree.data?.figura) return
  const step = {name: 'preset', from: file.messages.length}
  const page = createPage(tree, file, {...setup, settings: setup.settings.with(turnedOff(done))})

  if (page.extensions.length === 0) foldPlainProse(tree, page)
  const reading = read(tree, page)
  const numbered = number(reading, file, page)
  render(tree, numbered, file, page)

  if (!done.includes('figures')) file.data.figures = figureRefs(numbered.resolver)
  tree.data = {...tree.data, figura: [...done, ...pending]}
  printProblems(file, page.host, step)
}
