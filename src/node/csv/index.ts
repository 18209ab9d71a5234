import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Parent, Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {resolveOptions} from '../../core/options/resolve.js'
import {faultsOf, shape} from '../../core/options/rules.js'
import type {Options} from '../../core/options/types.js'
import {createReport, printProblems} from '../../core/page/problems.js'
import {Source} from '../../core/source.js'
import type {Content} from '../../core/tree/nodes.js'
import {hostDetector} from '../../preset/quirks/detect.js'
import {withRole} from '../../preset/roles.js'
import {dependOn} from '../dependencies.js'
import {spellingsOf} from '../files/paths.js'
import {readInside} from './file.js'
import {addCells} from './limit.js'
import {linkedFile} from './link.js'
import {collectBlocks} from './paragraphs.js'
import {parseRows} from './rows.js'
import {toSheet} from './sheet.js'
import {toNodes} from './table.js'

export interface CsvOptions extends Pick<Options, 'onProblem'> {
  /** The folder that every file must lie in. Default: the working folder. */
  root?: string | URL
}

const rule = shape({
  root: {takes: "a folder's path or file URL", accepts: (value) => typeof value === 'string' || value instanceof URL},
  // `resolveOptions` checks it.
  onProblem: {takes: "'warn', 'throw' or 'ignore'", accepts: () => true}
})

/** Turns a paragraph that is only a relative link to a `.csv` or `.tsv` file into that table. Put it before the preset. */
export default function remarkCsv(
  this: Processor,
  options?: CsvOptions | null
): (tree: Root, file: VFile) => undefined {
  const faults = faultsOf(options ?? undefined, rule, '')
  if (faults.length > 0) throw new TypeError(`remark-figura/csv: ${faults.join(' ')}`)
  const {onProblem} = resolveOptions({onProblem: options?.onProblem})
  const root = options?.root instanceof URL ? fileURLToPath(options.root) : (options?.root ?? '.')
  const hostOf = hostDetector(this)

  return (tree, file) => {
    const host = hostOf(file)
    const step = {name: 'csv', from: file.messages.length}
    const report = createReport(file, onProblem, host.lineOffset)
    const {paragraphs, definitions} = collectBlocks(tree)
    const links = {source: new Source(String(file)), definitions}
    const folder = path.resolve(file.cwd, file.dirname ?? '.')
    const tables = new Map<Content, Content[]>()
    const changed = new Set<Parent>()
    /** By name, so that a vast file is read once however often it is linked. */
    const refusals = new Map<string, unknown>()
    let cells = 0
    for (const {paragraph, parent} of paragraphs) {
      const name = linkedFile(paragraph, links)
      if (name === undefined) continue
      dependOn(file, ...spellingsOf(folder, name))
      try {
        if (refusals.has(name)) throw refusals.get(name)
        const text = readInside(path.resolve(file.cwd, root), folder, name)
        const sheet = toSheet(parseRows(text, /\.tsv$/i.test(name)))
        cells = addCells(cells, sheet)
        tables.set(paragraph, toNodes(sheet, paragraph.position))
        changed.add(parent)
      } catch (error) {
        refusals.set(name, error)
        report('unreadable-file', `Cannot show \`${name}\` as a table. ${(error as Error).message}`, paragraph.position)
      }
    }
    for (const parent of changed) parent.children = parent.children.flatMap((child) => tables.get(child) ?? child)
    printProblems(file, host, step)
  }
}

withRole('csv', remarkCsv)
