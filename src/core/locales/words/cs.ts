import type {Locale} from '../locale.js'

export const cs: Locale = {
  kinds: {
    figure: ['Obrázek', 'Obrázky'],
    table: ['Tabulka', 'Tabulky'],
    listing: ['Výpis', 'Výpisy'],
    equation: ['Rovnice', 'Rovnice'],
    section: ['Oddíl', 'Oddíly'],
    theorem: ['Věta', 'Věty'],
    lemma: ['Lemma', 'Lemmata'],
    corollary: ['Důsledek', 'Důsledky'],
    proposition: ['Tvrzení', 'Tvrzení'],
    conjecture: ['Domněnka', 'Domněnky'],
    definition: ['Definice', 'Definice'],
    example: ['Příklad', 'Příklady'],
    exercise: ['Cvičení', 'Cvičení'],
    algorithm: ['Algoritmus', 'Algoritmy']
  },
  separator: ':',
  asides: {note: 'Poznámka', tip: 'Tip', important: 'Důležité', warning: 'Varování', caution: 'Pozor'},
  proof: 'Důkaz',
  loadEmbed: 'Načíst ze služby {provider}'
}
