// The environments that KaTeX lacks, written with those that it has.
import {type Mark, rewritten, scan} from './scan.js'

const lacking = /\\begin\s*\{\s*(?:eqnarray|multline|flalign|displaymath|math\s*\}|\w+ed\}\s*\[[tbc]\])/

/** How far a `multline`'s first line stands to the left of its last. */
const stagger = '\\hskip4em\\relax '

function fence({type, value, starred}: Mark): string | undefined {
  const star = starred ? '*' : ''
  const isBegin = type === 'begin'
  const equation = `\\${type}{equation${star}}`
  switch (value) {
    case 'eqnarray':
      return `\\${type}{alignat${star}}${isBegin ? '{2}' : ''}`
    case 'flalign':
      return `\\${type}{align${star}}`
    case 'multline':
      return isBegin ? `${equation}\\begin{gathered}` : `\\end{gathered}${equation}`
    case 'multlined':
      return `\\${type}{gathered}`
    case 'displaymath':
    case 'math':
      return isBegin ? '{' : '}'
    default:
      return undefined
  }
}

/** TeX that KaTeX can read. */
export function forKatex(given: string): string {
  if (!lacking.test(given)) return given
  // KaTeX would print the option that places an `aligned`.
  const tex = given.replace(/(\\begin\s*\{(?:aligned|gathered|multlined)\})\s*\[[tbc]\]/g, '$1')
  const scanned = scan(tex)
  const edits = new Map<Mark, string | undefined>()
  const open: {begin: Mark; cells: Mark[]; breaks: Mark[]}[] = []
  for (const mark of scanned.marks) {
    const inner = open.at(-1)
    if (mark.closer) open.push({begin: mark, cells: [], breaks: []})
    else if (inner && mark === inner.begin.closer) {
      open.pop()
      edits.set(inner.begin, fence(inner.begin)).set(mark, fence(mark))
      const [first, last] = [inner.breaks[0], inner.breaks.at(-1)]
      if (!first || !last || !mark.value.startsWith('multline')) continue
      for (const each of inner.breaks) {
        const typed = tex.slice(each.start, each.end)
        edits.set(each, `${each === first ? stagger : ''}${typed} ${each === last ? stagger : ''}{}`)
      }
    } else if (inner && mark.depth === inner.begin.depth + 1 && mark.type === 'break') {
      inner.breaks.push(mark)
      inner.cells = []
    } else if (inner?.begin.value === 'eqnarray' && mark.depth === inner.begin.depth + 1 && mark.type === 'cell') {
      // The relation is the second of four columns, and the right side the fourth. After a relation, a sign is unary.
      const [previous, other] = inner.cells
      const hasRelation = previous && tex.slice(previous.end, mark.start).trim() !== ''
      if (previous && !other) edits.set(mark, hasRelation ? '{}&&\\mathopen{}' : '&&')
      inner.cells.push(mark)
    }
  }
  return rewritten(scanned, (mark) => edits.get(mark))
}
