import type {Locale} from '../locale.js'

export const hr: Locale = {
  kinds: {
    figure: ['Slika', 'Slike'],
    table: ['Tablica', 'Tablice'],
    listing: ['Ispis', 'Ispisi'],
    equation: ['Jednadžba', 'Jednadžbe'],
    section: ['Odjeljak', 'Odjeljci'],
    theorem: ['Teorem', 'Teoremi'],
    lemma: ['Lema', 'Leme'],
    corollary: ['Korolar', 'Korolari'],
    proposition: ['Propozicija', 'Propozicije'],
    conjecture: ['Slutnja', 'Slutnje'],
    definition: ['Definicija', 'Definicije'],
    example: ['Primjer', 'Primjeri'],
    exercise: ['Zadatak', 'Zadaci'],
    algorithm: ['Algoritam', 'Algoritmi']
  },
  separator: ':',
  asides: {note: 'Napomena', tip: 'Savjet', important: 'Važno', warning: 'Upozorenje', caution: 'Oprez'},
  proof: 'Dokaz',
  loadEmbed: 'Učitaj s usluge {provider}'
}
