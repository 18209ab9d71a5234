export type BuiltInKind = 'figure' | 'table' | 'listing' | 'equation' | 'section'

export type TheoremKind =
  'theorem' | 'lemma' | 'corollary' | 'proposition' | 'conjecture' | 'definition' | 'example' | 'exercise' | 'algorithm'

/** Every word that a built page shows in one language. */
export interface Locale {
  /** The word before one number, and before several. */
  kinds: Record<BuiltInKind | TheoremKind, readonly [name: string, plural: string]>
  /** The order of a label. Default: `'{name} {number}'`. */
  order?: string
  /** Another order for single kinds, such as `'第{number}{name}'` for sections. */
  orders?: Partial<Record<string, string>>
  /** What follows each number or range in a label, as the dot does in "1. és 2. ábra". */
  ordinal?: string
  /** Between a label and its caption. One space follows. */
  separator: string
  asides: Record<'note' | 'tip' | 'important' | 'warning' | 'caution', string>
  /** The title of a proof. */
  proof: string
  /** The note on a click-to-load embed, with `{provider}` for the provider's name. */
  loadEmbed: string
}
