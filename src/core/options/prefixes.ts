import type {ResolvedOptions} from './types.js'

export const tagCharacter = String.raw`[\p{L}\p{M}\p{Nd}_-]`
export const tagEnd = String.raw`[\p{L}\p{M}\p{Nd}]`
export const tagSource = `${tagCharacter}*${tagEnd}`

/** A letter of a script whose words or particles may touch a reference. */
export const unspacedLetter = `[${['Han', 'Hira', 'Kana', 'Hang', 'Thai', 'Laoo', 'Khmr', 'Mymr', 'Tibt']
  .map((script) => String.raw`\p{sc=${script}}`)
  .join('')}ー]`

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')

export function alternatives(words: Iterable<string>): string {
  const longestFirst = [...words].sort((a, b) => b.length - a.length)
  return `(?:${longestFirst.map(escapeRegExp).join('|') || '(?!)'})`
}

/** The ways in which each kind is named before a tag. */
export class Prefixes {
  /** The kind of `fig:` and `Fig:`, which make a reference on their own. */
  readonly bare = new Map<string, string>()
  /** The kind of those, and of `fig-` and `Fig-`, which need an `@` or a `#` before them. */
  readonly marked = new Map<string, string>()
  /** Matches any text or URL that may hold a reference, which few do. */
  readonly hint: RegExp

  constructor(kinds: ResolvedOptions['kinds']) {
    const add = (prefixes: Map<string, string>, prefix: string, kind: string): void => {
      for (const spelling of [prefix, prefix.charAt(0).toUpperCase() + prefix.slice(1)]) {
        if (!prefixes.has(spelling)) prefixes.set(spelling, kind)
      }
    }
    for (const [key, kind] of Object.entries(kinds)) {
      if (!kind) continue
      this.bare.set(kind.refPrefix, key)
      this.marked.set(kind.refPrefix, key)
      add(this.bare, kind.refPrefix, key)
      for (const prefix of [kind.refPrefix, kind.refPrefix.replace(/:$/, '-'), `${kind.idPrefix}-`]) {
        add(this.marked, prefix, key)
      }
    }
    this.hint = new RegExp(`(?<![A-Za-z\\d])${alternatives(this.bare.keys())}|[@#]${alternatives(this.marked.keys())}`)
  }

  /** `fig:a` or `fig-a` as its kind and the rest. */
  split(name: string, prefixes = this.marked): {kind: string; tag: string} | undefined {
    let longest: [string, string] | undefined
    for (const entry of prefixes) {
      if (name.startsWith(entry[0]) && entry[0].length > (longest?.[0].length ?? 0)) longest = entry
    }
    return longest && {kind: longest[1], tag: name.slice(longest[0].length)}
  }
}
