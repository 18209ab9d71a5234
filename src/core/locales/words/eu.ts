import type {Locale} from '../locale.js'

export const eu: Locale = {
  kinds: {
    figure: ['irudia', 'irudiak'],
    table: ['taula', 'taulak'],
    listing: ['kodea', 'kodeak'],
    equation: ['ekuazioa', 'ekuazioak'],
    section: ['atala', 'atalak']
  },
  order: '{number} {name}',
  ordinal: '.',
  separator: ':',
  asides: {note: 'Oharra', tip: 'Aholkua', important: 'Garrantzitsua', warning: 'Abisua', caution: 'Kontuz'},
  loadEmbed: 'Kargatu {provider} zerbitzutik'
}
