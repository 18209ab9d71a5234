import type {Locale} from '../locale.js'

export const nb: Locale = {
  kinds: {
    figure: ['Figur', 'Figurer'],
    table: ['Tabell', 'Tabeller'],
    listing: ['Kodeeksempel', 'Kodeeksempler'],
    equation: ['Ligning', 'Ligninger'],
    section: ['Avsnitt', 'Avsnitt']
  },
  separator: ':',
  asides: {note: 'Merk', tip: 'Tips', important: 'Viktig', warning: 'Advarsel', caution: 'Forsiktig'},
  loadEmbed: 'Last inn fra {provider}'
}
