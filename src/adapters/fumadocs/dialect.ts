import type {Root} from 'mdast'
import type {PluggableList} from 'unified'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {isRecord} from '../../core/is-record.js'
import {dependOn} from '../../node/dependencies.js'
import type {Dialect} from '../../node/site/reader.js'
import {placeIncludes} from '../../preset/quirks/fumadocs/includes.js'
import {fumadocsHost} from '../../preset/quirks/fumadocs/index.js'
import {dropIdFromAttributes, readBracketedIds} from '../../preset/quirks/shared/headings.js'
import type {Core} from './core.js'

/** `<include>` tells the bundler of the files that it reads, so the index stands in for one. */
const noteIncludes = () => (_: Root, file: VFile) => {
  Object.assign(file.data, {_compiler: {addDependency: (included: string) => dependOn(file, included)}})
}

/** The steps of Fumadocs that decide what a page holds and which ids its headings have. */
export function dialectFor({remarkHeading, remarkInclude}: Core, headingOptions: unknown): Dialect {
  const headings: PluggableList = isRecord(headingOptions)
    ? [[remarkHeading, headingOptions], () => (tree: Root) => visit(tree, 'heading', dropIdFromAttributes)]
    : [() => (tree: Root) => readBracketedIds(tree)]
  return {
    host: fumadocsHost,
    remarkPlugins: [noteIncludes, remarkInclude, () => placeIncludes, ...headings],
    cacheKey: isRecord(headingOptions) ? undefined : 'fumadocs'
  }
}
