// pandoc's grid, simple and multiline tables are paragraphs, rules and indented code to our parser. Their captions are not the next table's.
import type {Page} from '../../../core/page/page.js'
import {after} from '../../../core/tree/inline.js'
import type {Content} from '../../../core/tree/nodes.js'
import {takeLabel} from '../label.js'
import {tableMarker} from './colon.js'

const gridBorder = /^\+(?:[-=:]+\+)+$/
const ruler = /^-{2,}(?: +-{2,})+$/
/** How far above its last row a table's ruler may be, where blank lines part its rows. */
const reach = 20_000
const longestLine = 400

const linesOf = (text: string): string[] => text.split(/\r?\n/).map((line) => line.replace(/^[ \t>]*/, '').trimEnd())

/** Whether the source ends in such a table at `end`. Its last block starts at `start`. */
function endsInTable(text: string, start: number, end: number): boolean {
  const from = (offset: number): string[] => linesOf(text.slice(Math.max(0, offset), end))
  const lines = from(start - longestLine)
  const last = lines.slice(lines.lastIndexOf('') + 1)
  const closing = last.at(-1) ?? ''
  if (last.length < 2 || /^(?:```|~~~)/.test(closing)) return false
  if (gridBorder.test(closing) || last.some((line) => ruler.test(line))) return true
  // A multiline table has the same rule above its header as below its last row.
  const all = /^-{3,}$/.test(closing) ? from(start - reach) : []
  const opening = all.lastIndexOf(closing, -2)
  return opening !== -1 && all.slice(opening, opening + 6).some((line) => ruler.test(line))
}

/** Whether a block is the caption of such a table above it. It stays as typed, and its tag is reported. */
export function captionsUnreadTable(previous: Content | undefined, block: Content, page: Page): boolean {
  const words =
    block.type === 'paragraph' && page.options.captions.colon && after(tableMarker, block.children, page.source)
  const isUnread = previous && ['paragraph', 'heading', 'thematicBreak', 'code'].includes(previous.type)
  const {start, end} = (isUnread && previous.position) || {}
  if (!words || !endsInTable(page.source.text, start?.offset ?? 0, end?.offset ?? 0)) return false
  const [tag] = takeLabel(words, page).label.tags
  if (tag !== undefined) {
    const reason = `The caption tagged \`#${tag}\` follows a grid or simple table, which is not read, so it has no number. Write the table with pipes.`
    page.report('misplaced-tag', reason, block.position)
  }
  return true
}
