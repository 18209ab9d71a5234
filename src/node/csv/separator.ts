import {groupedNumber, numberWithCommas} from './numbers.js'

/** How well a separator explains the first lines. */
interface Fit {
  separator: string
  /** How many lines hold it. */
  present: number
  /** How many of them have the commonest number of cells. */
  regular: number
  /** It stands only where a sentence or a number would have it. */
  isPunctuation: boolean
}

const names: Record<string, string> = {',': 'commas', ';': 'semicolons', '\t': 'tabs'}

/** Text never holds it, so each line is one cell. */
const none = '\0'
/** A quote that is alone in its cell may be a ditto mark, and opens none. */
const quotedCell = /(?<=^|[,;|\t] ?)"(?![,;\t\n])(?:\\"(?![,;|\t\n]|$)|[^"]|"")*?"(?= *(?:[,;|\t]|$))/gm

/** Speech in a TSV file may run on to an inch sign, and the tabs between them count. */
const masked = (cell: string): string => (cell.includes('\t') && /[\d\t]"$/.test(cell) ? cell : 'q')

/** The first lines that say something, with each quoted cell as one letter. */
function sampleOf(text: string): string[] {
  const lines = text.slice(0, 65_536).replace(quotedCell, masked).split('\n')
  return lines.filter((line) => /[^\s,;]/.test(line)).slice(0, 100)
}

function isPunctuation(sample: string[], separator: string): boolean {
  const text = sample.join('\n')
  if (separator === '\t') return !/[^,;\t]\t/.test(text)
  if (separator === ';') return !/(?<!&#?\w{1,8});(?![ ,]|$)/m.test(text)
  const cells = text.split(/[;\t\n]/).filter((cell) => !numberWithCommas.test(cell))
  return !cells.some((cell) => /,(?! )/.test(cell))
}

/** There is none for a separator that turns up in only a few lines. */
function fitOf(sample: string[], separator: string): Fit | undefined {
  const widths = sample.map((line) => line.split(separator).length)
  const several = widths.filter((width) => width > 1)
  const belowTitle = several.length > 1 && !widths.slice(-several.length).includes(1)
  if (several.length === 0 || (widths[0] === 1 && !belowTitle && several.length * 2 <= widths.length)) return undefined
  const regular = Math.max(...several.map((width) => several.filter((each) => each === width).length))
  return {separator, present: several.length, regular, isPunctuation: isPunctuation(sample, separator)}
}

function beats(first: Fit, second: Fit): boolean {
  if (first.isPunctuation !== second.isPunctuation && first.present === second.present) return second.isPunctuation
  const [present, regular] = [first.present - second.present, first.regular - second.regular]
  return present >= 0 && regular >= 0 && present + regular > 0
}

/** Whether the separator is only part of the numbers or the sentences in a single column. */
function isOneColumn(sample: string[], {separator, present, regular, isPunctuation}: Fit): boolean {
  const holding = sample.filter((line) => line.includes(separator))
  const isRagged = regular < present
  // With no header above them, `100,200` and `300,400` are two columns.
  if (holding[0] === sample[0]) return isRagged && holding.every((line) => groupedNumber.test(line))
  if (holding.every((line) => numberWithCommas.test(line))) return true
  const hasGaps = !sample.slice(-present).every((line) => line.includes(separator))
  return isPunctuation && (regular * 3 <= present * 2 || (hasGaps && isRagged))
}

function hasBars(sample: string[]): boolean {
  const [first = 1, ...others] = sample.map((line) => line.split('|').length)
  return first > 1 && others.length > 0 && others.every((width) => width === first)
}

/** A comma, semicolon, tab or bar, or for a single column something that splits nothing. Throws where two fit. */
export function detectSeparator(text: string): string {
  const sample = sampleOf(text)
  if (sample.length === 0) return /[,;]/.exec(text)?.[0] ?? none
  const fits = Object.keys(names).flatMap((separator) => fitOf(sample, separator) ?? [])
  if (hasBars(sample) && fits.every(({separator}) => !sample[0]?.includes(separator))) return '|'
  const unbeaten = fits.filter((fit) => !fits.some((other) => beats(other, fit)))
  // A header is the line least likely to hold a separator as text.
  const header = sample.filter((line) => unbeaten.every(({separator}) => line.includes(separator))).slice(0, 1)
  const likely = unbeaten.filter(({separator}) => !isPunctuation(header, separator))
  const possible = unbeaten.filter((fit) => !fit.isPunctuation)
  const [best, rival] = [likely, possible].find(({length}) => length > 0) ?? unbeaten
  if (!best) return none
  if (!rival) return isOneColumn(sample, best) ? none : best.separator
  const ways = rival.separator === '\t' ? `\`sep=${best.separator}\`, or name it \`.tsv\`` : '`sep=,` or `sep=;`'
  throw new Error(
    `Both ${names[best.separator]} and ${names[rival.separator]} fit as its separator. Add a first line ${ways}.`
  )
}
