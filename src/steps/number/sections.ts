/** Returns a function that is given each heading in order, and gives its number: "2" for the second `##`, then "2.1". */
export function sectionNumbers(): (depth: number, unnumbered?: boolean) => string | undefined {
  const counts: number[] = []
  const open: {depth: number; number?: string}[] = []
  return (depth, unnumbered) => {
    while ((open.at(-1)?.depth ?? 0) >= depth) open.pop()
    if (depth === 1) return undefined
    const level = open.length
    const heading: (typeof open)[number] = {depth}
    if (!unnumbered && (depth === 2 || open.at(-1)?.number)) {
      counts.splice(level, Infinity, (counts[level] ?? 0) + 1)
      heading.number = counts.join('.')
    }
    open.push(heading)
    return heading.number
  }
}
