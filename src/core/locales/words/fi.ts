import type {Locale} from '../locale.js'

export const fi: Locale = {
  kinds: {
    figure: ['Kuva', 'Kuvat'],
    table: ['Taulukko', 'Taulukot'],
    listing: ['Listaus', 'Listaukset'],
    equation: ['Yhtälö', 'Yhtälöt'],
    section: ['Luku', 'Luvut'],
    theorem: ['Lause', 'Lauseet'],
    lemma: ['Lemma', 'Lemmat'],
    corollary: ['Seuraus', 'Seuraukset'],
    proposition: ['Propositio', 'Propositiot'],
    conjecture: ['Otaksuma', 'Otaksumat'],
    definition: ['Määritelmä', 'Määritelmät'],
    example: ['Esimerkki', 'Esimerkit'],
    exercise: ['Tehtävä', 'Tehtävät'],
    algorithm: ['Algoritmi', 'Algoritmit']
  },
  separator: ':',
  asides: {note: 'Huomautus', tip: 'Vinkki', important: 'Tärkeää', warning: 'Varoitus', caution: 'Varo'},
  proof: 'Todistus',
  loadEmbed: 'Lataa palvelusta {provider}'
}
