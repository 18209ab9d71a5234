import type {Locale} from '../locale.js'

export const sv: Locale = {
  kinds: {
    figure: ['Figur', 'Figurer'],
    table: ['Tabell', 'Tabeller'],
    listing: ['Kodexempel', 'Kodexempel'],
    equation: ['Ekvation', 'Ekvationer'],
    section: ['Avsnitt', 'Avsnitt']
  },
  separator: ':',
  asides: {note: 'Obs', tip: 'Tips', important: 'Viktigt', warning: 'Varning', caution: 'Var försiktig'},
  loadEmbed: 'Läs in från {provider}'
}
