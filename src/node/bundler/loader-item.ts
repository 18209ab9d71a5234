import path from 'node:path'
import type {RuleSetUseItem} from 'webpack'
import {dist} from '../dist.js'
import type {LoaderOptions} from './loader.js'

/** A function as an item of a rule's `use`. */
export const loaderFor = (run: LoaderOptions['run']): RuleSetUseItem => ({
  loader: path.join(dist, 'cjs/loader.cjs'),
  options: {run}
})
