import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {features} from '../../core/options/features.js'
import type {Options} from '../../core/options/types.js'
import type {Library} from '../../node/site/library.js'
import {attach} from '../../preset/plugin.js'
import {declareAnchors, provideComponents} from './components.js'
import {excerptOptions, isExcerpt, linkToPost} from './excerpts.js'
import {checkCount} from './miscount.js'
import type {Pipeline} from './pipeline.js'

/** The preset, with each file's own book as its `site`. */
export function presetFor({settings}: Pipeline, library: Library): Plugin<[], Root> {
  function optionsFor(file: VFile): Options {
    const {site, page} = library.entryOf(file.path)
    const options = library.optionsFor(file.path, settings.given)
    return isExcerpt(file) ? {...options, ...excerptOptions(site, page)} : options
  }
  return function remarkFigura() {
    const transform = attach(this, features, settings.given, optionsFor)
    this.use(() => provideComponents)
    return (tree, file) => {
      const {page} = library.entryOf(file.path)
      transform(tree, file)
      if (isExcerpt(file)) linkToPost(tree, page)
      else checkCount(file, page, settings.options)
      declareAnchors(tree, file)
    }
  }
}
