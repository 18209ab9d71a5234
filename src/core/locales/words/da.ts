import type {Locale} from '../locale.js'

export const da: Locale = {
  kinds: {
    figure: ['Figur', 'Figurer'],
    table: ['Tabel', 'Tabeller'],
    listing: ['Kodeeksempel', 'Kodeeksempler'],
    equation: ['Ligning', 'Ligninger'],
    section: ['Afsnit', 'Afsnit']
  },
  separator: ':',
  asides: {note: 'Bemærk', tip: 'Tip', important: 'Vigtigt', warning: 'Advarsel', caution: 'Forsigtig'},
  loadEmbed: 'Indlæs fra {provider}'
}
