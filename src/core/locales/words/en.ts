import type {Locale} from '../locale.js'

export const en: Locale = {
  kinds: {
    figure: ['Figure', 'Figures'],
    table: ['Table', 'Tables'],
    listing: ['Listing', 'Listings'],
    equation: ['Equation', 'Equations'],
    section: ['Section', 'Sections']
  },
  separator: ':',
  asides: {note: 'Note', tip: 'Tip', important: 'Important', warning: 'Warning', caution: 'Caution'},
  loadEmbed: 'Load from {provider}'
}
