import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {features} from '../../core/options/features.js'
import type {Options} from '../../core/options/types.js'
import {attach} from '../../preset/plugin.js'
import {declareAnchors, provideComponents} from './components.js'
import {excerptOptions, isExcerpt, linkToPost} from './excerpts.js'
import type {Library} from './library.js'
import {checkCount} from './miscount.js'
import {onItsOwn} from './options.js'
import type {Pipeline} from './pipeline.js'

/** The preset, with each file's own book as its `site`. */
export function presetFor({settings}: Pipeline, library: Library): Plugin<[], Root> {
  function optionsFor(file: VFile): Options {
    const {site, page} = library.placeOf(file.path)
    const options = {site, ...(page?.runsOn ? {} : onItsOwn(settings.given))}
    return isExcerpt(file) ? {...options, ...excerptOptions(site, page)} : options
  }
  return function remarkFigura() {
    const transform = attach(this, features, settings.given, optionsFor)
    this.use(() => provideComponents)
    return (tree, file) => {
      const {page} = library.placeOf(file.path)
      transform(tree, file)
      if (isExcerpt(file)) linkToPost(tree, page)
      else checkCount(file, page, settings.options)
      declareAnchors(tree, file)
    }
  }
}
