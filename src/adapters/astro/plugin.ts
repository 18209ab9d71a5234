import path from 'node:path'
import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import {features} from '../../core/options/features.js'
import type {Options} from '../../core/options/types.js'
import {isOurProblem, lineOf} from '../../core/page/problems.js'
import {attach} from '../../preset/plugin.js'
import {mendHeadingList} from './heading-list.js'
import {localeOf} from './locale.js'
import {readOriginal} from './original.js'
import {mendPunctuation} from './punctuation.js'
import type {Config} from './types.js'

/** What the integration's hooks and its plugin share. */
export interface Project {
  /** Other integrations add to it until the first page is read. */
  config: Config
  options: Options
  /** The paths of the files that the plugin has run on. */
  seen: Set<string>
  /** Called with a problem that `onProblem` made an error of. */
  onFailure: (line: string) => void
}

export type RemarkPlugin = Plugin<[], Root>

/** The preset, with what Astro hides from it put back. Sätteri's pages run through it too. */
export function pluginFor(project: Project): RemarkPlugin {
  return function remarkFigura() {
    const {config, options, seen} = project
    const ownsHeadings = config.integrations.some(({name}) => name === '@astrojs/starlight')
    const transform = attach(this, features, options, (file) => ({locale: options.locale ?? localeOf(file, config)}))
    return (tree, file) => {
      const {matter, lineOffset} = readOriginal(file)
      if (file.path) seen.add(path.resolve(file.path))
      file.data.matter ??= matter
      file.data.figuraHost = {ownsHeadings, lineOffset, ...file.data.figuraHost}
      mendPunctuation(tree, String(file))
      try {
        transform(tree, file)
      } catch (error) {
        if (isOurProblem(error)) {
          error.message = lineOf(file, error)
          project.onFailure(error.message)
        }
        throw error
      }
      mendHeadingList(tree, file)
    }
  }
}
