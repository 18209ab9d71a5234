// pandoc's grid, simple and multiline tables are paragraphs and rules to our parser. Their captions are not the next table's.
import type {Page} from '../../../core/page/page.js'
import {after} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {takeLabel} from '../label.js'
import {tableMarker} from './colon.js'

const gridBorder = /^\+(?:[-=:]+\+)+$/
const ruler = /^-{2,}(?: +-{2,})+$/
const reach = 20_000

function endsInTable(text: string): boolean {
  const lines = text.split(/\r?\n/).map((line) => line.replace(/^[ \t>]*/, '').trimEnd())
  while (lines.at(-1) === '') lines.pop()
  const last = lines.slice(lines.lastIndexOf('') + 1)
  const closing = last.at(-1) ?? ''
  if (last.length < 2) return false
  if (gridBorder.test(closing) || last.some((line) => ruler.test(line))) return true
  // A multiline table has blank lines between its rows, and the same rule above its header as below its last row.
  const opening = /^-{3,}$/.test(closing) ? lines.lastIndexOf(closing, -2) : -1
  return opening !== -1 && lines.slice(opening, opening + 6).some((line) => ruler.test(line))
}

/** Whether a block is the caption of such a table above it. It stays as typed, and its tag is reported. */
export function captionsUnreadTable(previous: Content | undefined, block: Content, page: Page): boolean {
  const words =
    block.type === 'paragraph' && page.options.captions.colon && after(tableMarker, block.children, page.source)
  const start = block.position?.start.offset
  if (!words || start === undefined || !['paragraph', 'heading', 'thematicBreak'].includes(previous?.type ?? ''))
    return false
  if (!endsInTable(page.source.text.slice(Math.max(0, start - reach), start))) return false
  const [tag] = takeLabel(words, page).label.tags
  if (tag !== undefined) {
    const reason = `The caption tagged \`#${tag}\` follows a grid or simple table, which is not read, so it has no number. Write the table with pipes.`
    page.report('misplaced-tag', reason, block.position)
  }
  return true
}
