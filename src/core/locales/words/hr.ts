import type {Locale} from '../locale.js'

export const hr: Locale = {
  kinds: {
    figure: ['Slika', 'Slike'],
    table: ['Tablica', 'Tablice'],
    listing: ['Ispis', 'Ispisi'],
    equation: ['Jednadžba', 'Jednadžbe'],
    section: ['Odjeljak', 'Odjeljci']
  },
  separator: ':',
  asides: {note: 'Napomena', tip: 'Savjet', important: 'Važno', warning: 'Upozorenje', caution: 'Oprez'},
  loadEmbed: 'Učitaj s usluge {provider}'
}
