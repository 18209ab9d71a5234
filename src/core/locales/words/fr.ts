import type {Locale} from '../locale.js'

export const fr: Locale = {
  kinds: {
    figure: ['Figure', 'Figures'],
    table: ['Tableau', 'Tableaux'],
    listing: ['Listing', 'Listings'],
    equation: ['Équation', 'Équations'],
    section: ['Section', 'Sections'],
    theorem: ['Théorème', 'Théorèmes'],
    lemma: ['Lemme', 'Lemmes'],
    corollary: ['Corollaire', 'Corollaires'],
    proposition: ['Proposition', 'Propositions'],
    conjecture: ['Conjecture', 'Conjectures'],
    definition: ['Définition', 'Définitions'],
    example: ['Exemple', 'Exemples'],
    exercise: ['Exercice', 'Exercices'],
    algorithm: ['Algorithme', 'Algorithmes']
  },
  separator: '\u00a0:',
  asides: {note: 'Remarque', tip: 'Conseil', important: 'Important', warning: 'Avertissement', caution: 'Attention'},
  proof: 'Démonstration',
  loadEmbed: 'Charger depuis {provider}'
}
