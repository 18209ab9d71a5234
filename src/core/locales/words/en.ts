import type {Locale} from '../locale.js'

export const en: Locale = {
  kinds: {
    figure: ['Figure', 'Figures'],
    table: ['Table', 'Tables'],
    listing: ['Listing', 'Listings'],
    equation: ['Equation', 'Equations'],
    section: ['Section', 'Sections'],
    theorem: ['Theorem', 'Theorems'],
    lemma: ['Lemma', 'Lemmas'],
    corollary: ['Corollary', 'Corollaries'],
    proposition: ['Proposition', 'Propositions'],
    conjecture: ['Conjecture', 'Conjectures'],
    definition: ['Definition', 'Definitions'],
    example: ['Example', 'Examples'],
    exercise: ['Exercise', 'Exercises'],
    algorithm: ['Algorithm', 'Algorithms']
  },
  separator: ':',
  asides: {note: 'Note', tip: 'Tip', important: 'Important', warning: 'Warning', caution: 'Caution'},
  proof: 'Proof',
  loadEmbed: 'Load from {provider}'
}
