import type {Locale} from '../locale.js'

export const it: Locale = {
  kinds: {
    figure: ['Figura', 'Figure'],
    table: ['Tabella', 'Tabelle'],
    listing: ['Listato', 'Listati'],
    equation: ['Equazione', 'Equazioni'],
    section: ['Sezione', 'Sezioni']
  },
  separator: ':',
  asides: {note: 'Nota', tip: 'Suggerimento', important: 'Importante', warning: 'Avviso', caution: 'Attenzione'},
  loadEmbed: 'Carica da {provider}'
}
