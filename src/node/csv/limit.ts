/** For one file, and for all the files of a page together. A page with this many is built within a 512 MB heap. */
export const mostCells = 450_000

const limit = String(mostCells).replace(/\B(?=(?:\d{3})+$)/g, ',')

export const tooManyCells = (): Error => new Error(`It has more than ${limit} cells. Link to an extract of it.`)

/** A page's count of cells with one more table. Throws if that is too many. */
export function addCells(count: number, {rows}: {rows: string[][]}): number {
  const sum = count + rows.length * (rows[0]?.length ?? 0)
  if (sum > mostCells)
    throw new Error(`The page's files have more than ${limit} cells in all. Move it to another page.`)
  return sum
}
