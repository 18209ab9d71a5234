import type {Processor} from 'unified'
import {features} from '../../core/options/features.js'
import type {Extensions} from '../../steps/syntax/index.js'
import {attach, type FiguraPlugin} from '../plugin.js'
import {copyTree} from './copy.js'
import {noteOrigins, writeBack} from './write-back.js'

/** Attached after every other plugin, so that it finds GFM's way of writing a table. */
function attachWriter(this: Processor): undefined {
  const data = this.data() as Extensions
  const extensions = data.toMarkdownExtensions ?? []
  data.toMarkdownExtensions = [...extensions, writeBack(extensions)]
}

/** Reports the preset's problems and leaves the tree alone. This is the plugin for `.remarkrc` and editors. */
const remarkFiguraLint: FiguraPlugin = function (options) {
  const runPreset = attach(this, features, options)
  this.use(attachWriter)
  return (tree, file) => {
    noteOrigins(tree, String(file))
    // Reading changes the tree, and some problems arise only while rendering.
    runPreset(copyTree(tree), file)
  }
}

export default remarkFiguraLint
