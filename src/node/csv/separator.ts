interface Fit {
  separator: string
  /** The commonest number of cells in a line, and how many lines have it. */
  width: number
  lines: number
}

/** Text never holds it, so each line is one cell. */
const none = '\0'
const quotedCell = /(?<=^|[,;\t] ?)"(?:[^"]|"")*"/gm

/** The first lines that say something, with each quoted cell as one letter. */
function sampleOf(text: string): string[] {
  const lines = text.slice(0, 65_536).replace(quotedCell, 'q').split('\n')
  return lines.filter((line) => /[^\s,;]/.test(line)).slice(0, 100)
}

const byFit = (first: Fit, second: Fit): number => second.lines - first.lines || second.width - first.width

/** How well a separator explains the lines. One that turns up in only a few of them is punctuation. */
function fitOf(sample: string[], separator: string): Fit | undefined {
  const widths = sample.map((line) => line.split(separator).length)
  const several = widths.filter((width) => width > 1)
  const belowTitle = several.length > 1 && !widths.slice(-several.length).includes(1)
  if (widths[0] === 1 && !belowTitle && several.length * 2 <= widths.length) return undefined
  const fits = several.map((width) => ({separator, width, lines: several.filter((each) => each === width).length}))
  return fits.sort(byFit)[0]
}

/** Whether every comma below the first line is a decimal mark, as in `1,5`. */
const hasDecimalCommas = (sample: string[]): boolean =>
  sample.length > 1 && !sample.slice(1).some((line) => /(?<!\d),|,(?!\d)|,\d+,/.test(line))

/** A comma, a semicolon or a tab, or for a single column something that splits nothing. Throws where two fit. */
export function detectSeparator(text: string): string {
  const sample = sampleOf(text)
  const [best, next] = ['\t', ';', ','].flatMap((separator) => fitOf(sample, separator) ?? []).sort(byFit)
  if (!best) return sample.length > 0 ? none : (/[,;]/.exec(text)?.[0] ?? none)
  if (next?.lines !== best.lines) {
    const oneColumn = best.separator === ',' && !sample[0]?.includes(',') && hasDecimalCommas(sample)
    return oneColumn ? none : best.separator
  }
  if (best.separator === '\t' || next.separator === '\t') return '\t'
  if (hasDecimalCommas(sample)) return ';'
  if (best.width > next.width) return best.separator
  throw new Error('Commas and semicolons both fit as its separator. Add a first line `sep=,` or `sep=;`.')
}
