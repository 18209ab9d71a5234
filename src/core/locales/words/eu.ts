import type {Locale} from '../locale.js'

export const eu: Locale = {
  kinds: {
    figure: ['irudia', 'irudiak'],
    table: ['taula', 'taulak'],
    listing: ['kodea', 'kodeak'],
    equation: ['ekuazioa', 'ekuazioak'],
    section: ['atala', 'atalak'],
    theorem: ['teorema', 'teoremak'],
    lemma: ['lema', 'lemak'],
    corollary: ['korolarioa', 'korolarioak'],
    proposition: ['proposizioa', 'proposizioak'],
    conjecture: ['aierua', 'aieruak'],
    definition: ['definizioa', 'definizioak'],
    example: ['adibidea', 'adibideak'],
    exercise: ['ariketa', 'ariketak'],
    algorithm: ['algoritmoa', 'algoritmoak']
  },
  order: '{number} {name}',
  ordinal: '.',
  separator: ':',
  asides: {note: 'Oharra', tip: 'Aholkua', important: 'Garrantzitsua', warning: 'Abisua', caution: 'Kontuz'},
  proof: 'Froga',
  loadEmbed: 'Kargatu {provider} zerbitzutik'
}
