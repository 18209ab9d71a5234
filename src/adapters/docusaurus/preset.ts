import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {features} from '../../core/options/features.js'
import type {Options} from '../../core/options/types.js'
import {attach} from '../../preset/plugin.js'
import {declareAnchors, provideComponents} from './components.js'
import {excerptOptions, isExcerpt, linkToPost} from './excerpts.js'
import {checkCount} from './miscount.js'
import type {Pipeline} from './pipeline.js'
import type {Site} from './site.js'

/** The preset, with each file's own book as its `site`. */
export function presetFor({reader: {settings}}: Pipeline, {library, filesRead}: Site): Plugin<[], Root> {
  // The theme's index is never older than a page. `checkCount` reports the one way in which the two can differ.
  const onProblem = {...settings.options.onProblem, 'stale-index': 'ignore' as const}
  function optionsFor(file: VFile): Options {
    const {site, page} = library.entryOf(file.path)
    const options = {...library.optionsFor(file.path, settings.given), onProblem}
    return isExcerpt(file) ? {...options, ...excerptOptions(site, page)} : options
  }
  return function remarkFigura() {
    const transform = attach(this, features, settings.given, optionsFor)
    this.use(() => provideComponents)
    return (tree, file) => {
      const {page} = library.entryOf(file.path)
      transform(tree, file)
      if (isExcerpt(file)) linkToPost(tree, page)
      else {
        checkCount(file, page, settings.options)
        filesRead.set(file.path, Object.keys(file.data.figuraDependencies ?? {}))
      }
      declareAnchors(tree, file)
    }
  }
}
