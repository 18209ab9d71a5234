import type {Locale} from '../locale.js'

export const nl: Locale = {
  kinds: {
    figure: ['Figuur', 'Figuren'],
    table: ['Tabel', 'Tabellen'],
    listing: ['Codefragment', 'Codefragmenten'],
    equation: ['Vergelijking', 'Vergelijkingen'],
    section: ['Paragraaf', 'Paragrafen']
  },
  separator: ':',
  asides: {note: 'Opmerking', tip: 'Tip', important: 'Belangrijk', warning: 'Waarschuwing', caution: 'Let op'},
  loadEmbed: 'Laden van {provider}'
}
