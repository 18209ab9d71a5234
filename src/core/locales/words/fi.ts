import type {Locale} from '../locale.js'

export const fi: Locale = {
  kinds: {
    figure: ['Kuva', 'Kuvat'],
    table: ['Taulukko', 'Taulukot'],
    listing: ['Listaus', 'Listaukset'],
    equation: ['Yhtälö', 'Yhtälöt'],
    section: ['Luku', 'Luvut']
  },
  separator: ':',
  asides: {note: 'Huomautus', tip: 'Vinkki', important: 'Tärkeää', warning: 'Varoitus', caution: 'Varo'},
  loadEmbed: 'Lataa palvelusta {provider}'
}
