import type {Target} from '../../core/model/targets.js'

interface Rank {
  target: Target
  /** The chapter or section with its dot, or what else the number starts with. */
  stem: string
  count: number
  /** 0 for a whole figure, 1 for its part a. */
  part: number
}

function rankOf(target: Target): Rank {
  const [, stem = '', count = '', letters = ''] = /^(.*\D)?(\d+)([a-z]*)\P{N}*$/u.exec(target.number ?? '') ?? []
  const part = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 96, 0)
  return {target, stem, count: count ? Number(count) : Number.NaN, part}
}

// A section's own number is its subsections' stem, so whole numbers are compared first.
const compare = (a: Rank, b: Rank): number =>
  `${a.stem}${a.count}`.localeCompare(`${b.stem}${b.count}`, 'en', {numeric: true}) || a.part - b.part

function follows(a: Rank, b: Rank): boolean {
  if (a.stem !== b.stem) return false
  return a.part === 0 ? b.part === 0 && b.count === a.count + 1 : b.count === a.count && b.part === a.part + 1
}

/** Numbered targets in order: each on its own, or the two ends of three or more in a row. */
export function toRanges(targets: Target[]): Target[][] {
  const runs: Rank[][] = []
  for (const rank of targets.map(rankOf).sort(compare)) {
    const run = runs.at(-1)
    const last = run?.at(-1)
    if (run && last && follows(last, rank)) run.push(rank)
    else runs.push([rank])
  }
  return runs.flatMap((run) => {
    const all = run.map(({target}) => target)
    return all.length < 3 ? all.map((target) => [target]) : [[...all.slice(0, 1), ...all.slice(-1)]]
  })
}
