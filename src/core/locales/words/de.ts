import type {Locale} from '../locale.js'

export const de: Locale = {
  kinds: {
    figure: ['Abbildung', 'Abbildungen'],
    table: ['Tabelle', 'Tabellen'],
    listing: ['Listing', 'Listings'],
    equation: ['Gleichung', 'Gleichungen'],
    section: ['Abschnitt', 'Abschnitte']
  },
  separator: ':',
  asides: {note: 'Hinweis', tip: 'Tipp', important: 'Wichtig', warning: 'Warnung', caution: 'Vorsicht'},
  loadEmbed: 'Von {provider} laden'
}
