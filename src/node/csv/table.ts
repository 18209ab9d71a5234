import type {ElementContent} from 'hast'
import type {Break, Paragraph, Table, TableCell, Text} from 'mdast'
import type {Position} from '../../core/source.js'
import type {Sheet} from './sheet.js'

const toText = (value: string): Text => ({type: 'text', value, data: {figuraVerbatim: true}})

function toLines(value: string): (Text | Break)[] {
  // An array that has grown keeps room for 16 more items, and a table may have a great many cells.
  if (value && !value.includes('\n')) return [toText(value)]
  return value.split('\n').flatMap((line, index) => {
    const text = line ? [toText(line)] : []
    return index > 0 ? [{type: 'break'}, ...text] : text
  })
}

const toHast = (node: Text | Break): ElementContent[] =>
  node.type === 'text'
    ? [{type: 'text', value: node.value}]
    : [
        {type: 'element', tagName: 'br', properties: {}, children: []},
        {type: 'text', value: '\n'}
      ]

/** What plugins for emoji and smart punctuation would change. */
const tempting = /[:'"`]|--|\.\./

/** The output is fixed where a host's later plugins would rewrite the text. */
function verbatim(value: string): Pick<TableCell, 'children' | 'data'> {
  const children = toLines(value)
  if (!tempting.test(value)) return {children}
  return {children, data: {hChildren: children.length > 1 ? children.flatMap(toHast) : [{type: 'text', value}]}}
}

function toCell(value: string): TableCell {
  const {children, data} = verbatim(value)
  return data ? {type: 'tableCell', children, data} : {type: 'tableCell', children}
}

/** A paragraph for each title, then the table, so that a caption after the link follows the table. */
export function toNodes({titles, rows}: Sheet, position: Position | undefined): (Paragraph | Table)[] {
  const table: Table = {
    type: 'table',
    align: rows[0]?.map(() => null),
    children: rows.map((row) => ({
      type: 'tableRow',
      children: row.map(toCell)
    })),
    position
  }
  return [...titles.map((title): Paragraph => ({type: 'paragraph', ...verbatim(title), position})), table]
}
