import type {Locale} from '../locale.js'

export const hu: Locale = {
  kinds: {
    figure: ['ábra', 'ábra'],
    table: ['táblázat', 'táblázat'],
    listing: ['kódrészlet', 'kódrészlet'],
    equation: ['egyenlet', 'egyenlet'],
    section: ['szakasz', 'szakasz']
  },
  order: '{number} {name}',
  ordinal: '.',
  separator: ':',
  asides: {note: 'Megjegyzés', tip: 'Tipp', important: 'Fontos', warning: 'Figyelmeztetés', caution: 'Vigyázat'},
  loadEmbed: 'Betöltés innen: {provider}'
}
