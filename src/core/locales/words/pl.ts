import type {Locale} from '../locale.js'

export const pl: Locale = {
  kinds: {
    figure: ['Rysunek', 'Rysunki'],
    table: ['Tabela', 'Tabele'],
    listing: ['Listing', 'Listingi'],
    equation: ['Równanie', 'Równania'],
    section: ['Sekcja', 'Sekcje']
  },
  separator: '.',
  asides: {note: 'Uwaga', tip: 'Wskazówka', important: 'Ważne', warning: 'Ostrzeżenie', caution: 'Przestroga'},
  loadEmbed: 'Wczytaj z serwisu {provider}'
}
