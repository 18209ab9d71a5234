import type {Locale} from '../locale.js'

export const fr: Locale = {
  kinds: {
    figure: ['Figure', 'Figures'],
    table: ['Tableau', 'Tableaux'],
    listing: ['Listing', 'Listings'],
    equation: ['Équation', 'Équations'],
    section: ['Section', 'Sections']
  },
  separator: '\u00a0:',
  asides: {note: 'Remarque', tip: 'Conseil', important: 'Important', warning: 'Avertissement', caution: 'Attention'},
  loadEmbed: 'Charger depuis {provider}'
}
